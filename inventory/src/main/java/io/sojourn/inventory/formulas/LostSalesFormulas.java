package io.sojourn.inventory.formulas;

import io.sojourn.inventory.InventoryModel;
import io.sojourn.inventory.evaluation.Evaluator;
import io.sojourn.inventory.evaluation.Grid;
import io.sojourn.inventory.evaluation.Performance;
import io.sojourn.inventory.policy.OrderRule;
import io.sojourn.inventory.rules.BaseStock;
import io.sojourn.inventory.rules.FixedLots;
import io.sojourn.inventory.rules.UsualPolicy;
import io.sojourn.inventory.totals.Amounts;
import io.sojourn.inventory.totals.Total;
import io.sojourn.result.Step;
import io.sojourn.solver.DeclinedException;
import java.util.List;

/**
 * Judges a rule under continuous review when customers ask for one unit each, and are lost if there
 * is none.
 */
final class LostSalesFormulas implements Evaluator {
  private final InventoryModel model;
  private final Amounts amounts;

  LostSalesFormulas(InventoryModel model) {
    this.model = model;
    amounts = new Amounts(model);
  }

  @Override
  public Grid grid() {
    // Erlang's loss formula is convex in the number of servers.
    return new Grid(
        1,
        4000,
        model.policy().type() instanceof BaseStock ? Grid.Surface.STEPPED : Grid.Surface.BOUNDED);
  }

  @Override
  public Performance evaluate(OrderRule rule) {
    double rate = model.demand().rate();
    if (rule.order(0, 0) == 0) {
      return Performance.withLostSales(0, 0, rate, rate, 0);
    }
    double top = rule.highestPosition();
    double lot = lot(rule);
    if (top != Math.rint(top) || lot != Math.rint(lot) || top > 1e8) {
      throw new DeclinedException("needs whole levels below 1e8");
    }
    return lot == 1 ? oneForOne((int) top) : oneOrderAtATime((int) (top - lot), lot);
  }

  private static double lot(OrderRule rule) {
    return rule instanceof FixedLots.Rule
        ? UsualPolicy.leastOrder(rule)
        : Math.max(1, UsualPolicy.leastOrder(rule));
  }

  /** The units are the servers of Erlang's loss system, and one on order is busy. */
  private Performance oneForOne(int units) {
    double rate = model.demand().rate();
    double load = rate * model.leadTime().mean();
    double lost = 1;
    for (int n = 1; n <= units; n++) {
      lost = load * lost / (n + load * lost);
    }
    return Performance.withLostSales(
        units - load * (1 - lost), rate * (1 - lost), rate * lost, rate, 1 - lost);
  }

  /**
   * Each order is placed with r on hand and nothing under way, and so starts a cycle. Time is
   * counted in customers.
   */
  private Performance oneOrderAtATime(int trigger, double lot) {
    if (trigger >= lot || !model.leadTime().isConstant()) {
      throw new DeclinedException(
          "needs lots of one, or a constant lead time and a reorder point below the lot size");
    }
    double rate = model.demand().rate();
    Total lead = amounts.exposed(0);
    double lost = lead.excess(trigger);
    // A cycle passes once through Q levels of stock, from Q + j down to j + 1, where j is left at
    // the delivery.
    double stock = lot * ((lot + 1) / 2 + lead.surplus(trigger));
    double cycle = lot + lost;
    return Performance.withLostSales(
        stock / cycle, rate / cycle, rate * lost / cycle, rate, lot / cycle);
  }

  @Override
  public List<Step> steps(OrderRule rule) {
    Performance found = evaluate(rule);
    double load = model.demand().rate() * model.leadTime().mean();
    return List.of(
        lot(rule) == 1
            ? Step.of(
                    "Each unit is a server that is busy while it is on order, so Erlang's loss formula holds, for any law of the lead time.")
                .formula(
                    "fill_rate = 1 - B(S, λ · mean lead time)",
                    "1 - B({}, {}) = {}",
                    rule.highestPosition(),
                    load,
                    found.fillRate())
                .from("Shortle et al., section 3.6")
            : Step.of(
                    "At most one order is under way, so each starts a cycle. It sells Q units, and loses what the Poisson demand X in the lead time exceeds r by.")
                .formula(
                    "fill_rate = Q / (Q + E max(X - r, 0))",
                    "E(X) = {}, Q = {}: {}",
                    load,
                    lot(rule),
                    found.fillRate())
                .from("van Foreest, section 4.3"));
  }
}
