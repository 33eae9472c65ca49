package io.sojourn.exact.compiler.readings;

import io.sojourn.exact.compiler.layouts.Compiled;
import io.sojourn.exact.compiler.methods.Reading;
import io.sojourn.exact.compiler.rules.Flow;
import io.sojourn.exact.compiler.rules.Focus;
import io.sojourn.network.NetworkFeature;
import io.sojourn.solver.DeclinedException;

/** The rates of a station, or of whole jobs in a network, in the words of the model file. */
record Rates(Compiled system, Ledger ledger, Focus focus) {
  Rates {
    if (focus.isEndToEnd()
        && !focus.types().isEmpty()
        && system.has(NetworkFeature.CLASS_CHANGES)
        && system.network().filter(network -> !network.sources().isEmpty()).isPresent()) {
      throw new DeclinedException("does not remember the class in which a job arrived");
    }
  }

  Reading entering() {
    return focus.isEndToEnd()
        ? fromOutside(Flow.ENTERED).plus(passing())
        : ledger.rate(Flow.ENTERED, focus);
  }

  Reading refused() {
    return focus.isEndToEnd() ? fromOutside(Flow.REFUSED) : ledger.rate(Flow.REFUSED, focus);
  }

  Reading arriving() {
    return entering().plus(refused());
  }

  Reading served() {
    return focus.isEndToEnd()
        ? ledger.rate(Flow.FINISHED, focus).plus(passing())
        : ledger.rate(Flow.SERVED, focus);
  }

  Reading abandoning() {
    Reading impatient = ledger.rate(Flow.ABANDONED, focus);
    return focus.isEndToEnd()
        ? impatient.plus(ledger.rate(Flow.REFUSED, focus, tally -> tally.outside() ? 0 : 1))
        : impatient;
  }

  Reading attempting() {
    return arriving().plus(ledger.rate(Flow.RETRIED, focus));
  }

  Reading starting() {
    return ledger.rate(Flow.STARTED, focus);
  }

  private Reading fromOutside(Flow flow) {
    return ledger.rate(flow, focus, tally -> tally.outside() ? 1 : 0);
  }

  private Reading passing() {
    return ledger.rate(Flow.SERVED, focus, tally -> system.passages(tally.type()));
  }
}
