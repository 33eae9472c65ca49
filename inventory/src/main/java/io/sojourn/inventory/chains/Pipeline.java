package io.sojourn.inventory.chains;

import io.sojourn.inventory.InventoryModel;
import io.sojourn.inventory.evaluation.Grid;
import io.sojourn.inventory.evaluation.Ledger;
import io.sojourn.inventory.policy.OrderRule;
import io.sojourn.inventory.totals.Amounts;
import io.sojourn.markov.Moves;
import io.sojourn.solver.DeclinedException;

/**
 * The rules of a chain whose state is the net stock, followed by what is on order. Amounts are
 * counted in the demand's unit.
 */
abstract sealed class Pipeline permits PeriodicPipeline, ContinuousPipeline {
  final InventoryModel model;
  final OrderRule rule;
  final Amounts amounts;

  Pipeline(InventoryModel model, OrderRule rule, Amounts amounts) {
    this.model = model;
    this.rule = rule;
    this.amounts = amounts;
  }

  /** Returns the length of a state. */
  abstract int width();

  /** Lists the moves out of a state, and adds to a ledger what happens there, times a weight. */
  abstract void step(int[] state, Moves moves, Ledger ledger, double weight);

  /** Tells whether a state has no room for another order. */
  boolean isFull(int[] state) {
    return false;
  }

  final int[] start() {
    int[] state = new int[width()];
    state[0] = whole(rule.highestPosition());
    return state;
  }

  final int order(int position, int netStock) {
    return whole(rule.order(amount(position), amount(netStock)));
  }

  final double amount(int units) {
    return Grid.amount(units, amounts.unit());
  }

  /** Returns the net stock that a demand leaves. */
  final int after(int netStock, int demand) {
    return model.lostSales() ? Math.max(0, netStock - demand) : netStock - demand;
  }

  private int whole(double amount) {
    double units = amounts.count(amount);
    if (units != Math.rint(units) || Math.abs(units) > 1e6) {
      throw new DeclinedException(
          "needs levels in the units in which demand comes, and at most a million of them");
    }
    return (int) units;
  }
}
