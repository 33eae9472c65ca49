package io.sojourn.exact.lindley;

import io.sojourn.exact.birthdeath.Stay;
import io.sojourn.exact.embedded.Ticks;
import io.sojourn.exact.findings.Allowance;
import io.sojourn.exact.findings.Findings;
import io.sojourn.random.Law;
import io.sojourn.random.PhaseForm;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The work at a server with phase-type service, as a number of exponential stages of the fastest
 * phase's rate.
 */
final class StageCounts {
  private static final double NEGLIGIBLE = 1e-40;

  private StageCounts() {}

  static Findings forCustomer(OneServer queue, double number, Allowance allowance) {
    PhaseForm form = queue.service().phases().orElseThrow();
    double rate =
        IntStream.range(0, form.size()).mapToDouble(i -> -form.rate(i, i)).max().orElseThrow();
    Masses service = ofService(form, rate, allowance);
    Masses wait =
        service
            .minus(ofGap(new Ticks(queue.gap(), rate), number * service.last()), allowance)
            .waitOf(number, allowance);
    return queue.forCustomer(
        () -> time(wait, rate), () -> time(wait.plus(service, allowance), rate));
  }

  private static Law time(Masses stages, double rate) {
    return new Stay(stages.counts(), rate, 0, rate).waitLaw();
  }

  private static Masses ofService(PhaseForm form, double rate, Allowance allowance) {
    DoubleStream.Builder masses = DoubleStream.builder().add(0);
    double[] phases = IntStream.range(0, form.size()).mapToDouble(form::initial).toArray();
    while (DoubleStream.of(phases).sum() > NEGLIGIBLE) {
      allowance.spend(10.0 * phases.length * phases.length + 1000);
      double[] now = phases;
      masses.add(
          IntStream.range(0, now.length).mapToDouble(i -> now[i] * form.exitRate(i) / rate).sum());
      phases =
          IntStream.range(0, now.length)
              .mapToDouble(
                  j ->
                      IntStream.range(0, now.length)
                          .mapToDouble(i -> now[i] * ((i == j ? rate : 0) + form.rate(i, j)) / rate)
                          .sum())
              .toArray();
    }
    return new Masses(0, masses.build().toArray());
  }

  /** A gap that clears the most that can be there is as good as any longer one. */
  private static Masses ofGap(Ticks ticks, double most) {
    int last = 0;
    while (last < most && ticks.tail(last) > NEGLIGIBLE) {
      last++;
    }
    double[] masses = IntStream.rangeClosed(0, last).mapToDouble(ticks::mass).toArray();
    masses[last] += ticks.tail(last);
    return new Masses(0, masses);
  }
}
