package io.sojourn.inventory.chains;

import io.sojourn.inventory.InventoryModel;
import io.sojourn.inventory.evaluation.Ledger;
import io.sojourn.inventory.policy.OrderRule;
import io.sojourn.inventory.totals.Amounts;
import io.sojourn.inventory.totals.Masses;
import io.sojourn.markov.engine.Moves;
import java.util.Arrays;

/**
 * Periodic review. The state before a review is the net stock, the periods until the next review,
 * and what is due in 0, 1, ... periods.
 */
final class PeriodicPipeline extends Pipeline {
  private static final int DUE = 2;

  private final Masses lead;

  PeriodicPipeline(InventoryModel model, OrderRule rule, Amounts amounts) {
    super(model, rule, amounts);
    lead = Masses.of(model.leadTime(), 1);
  }

  @Override
  int width() {
    return DUE + (int) lead.high() + 1;
  }

  @Override
  void step(int[] state, Moves moves, Ledger ledger, double weight) {
    int position = state[0] + Arrays.stream(state, DUE, state.length).sum();
    int order = state[1] == 0 ? order(position, state[0]) : 0;
    if (order == 0) {
      finish(state.clone(), 1, moves, ledger, weight);
      return;
    }
    ledger.order(weight);
    for (int periods = (int) lead.low(); periods <= lead.high(); periods++) {
      int[] placed = state.clone();
      placed[DUE + periods] += order;
      finish(placed, lead.mass(periods), moves, ledger, weight);
    }
  }

  /** Takes in the delivery, and serves the demand. */
  private void finish(int[] next, double chance, Moves moves, Ledger ledger, double weight) {
    if (next[DUE] > 0) {
      ledger.delivery(next[0], weight * chance);
    }
    int opening = next[0] + next[DUE];
    System.arraycopy(next, DUE + 1, next, DUE, next.length - DUE - 1);
    next[next.length - 1] = 0;
    next[1] = next[1] == 0 ? (int) Math.max(1, rule.interval()) - 1 : next[1] - 1;
    forEachDemand(
        opening,
        (asked, left, covered, probability) -> {
          double both = chance * probability;
          next[0] = left;
          ledger.demand(asked, amount(opening), weight * both);
          ledger.hold(amount(model.chargedAtStart() ? opening : next[0]), covered, weight * both);
          moves.to(next, both);
        });
  }
}
