package io.sojourn.inventory.formulas;

import io.sojourn.inventory.Costs;
import io.sojourn.inventory.InventoryModel;
import io.sojourn.inventory.choice.Choice;
import io.sojourn.inventory.evaluation.Grid;
import io.sojourn.inventory.policy.MinMax;
import io.sojourn.inventory.policy.Policy;
import io.sojourn.inventory.totals.Masses;
import io.sojourn.inventory.totals.Total;
import io.sojourn.result.Step;
import io.sojourn.solver.DeclinedException;
import io.sojourn.solver.Inquiry;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * The best (s, S) for demand in whole units with backlog, by the algorithm of Zheng and Federgruen
 * (1991).
 *
 * <p>With G(y) the cost of stock and backlog that a position y leads to, a policy costs c(s, S) =
 * (K + Σ m(j) G(S - j)) / Σ m(j), summed over j &lt; S - s. Though c has several local minima, s
 * and S only ever need to rise from a first pair, so the work is about (S - s)².
 */
final class ZhengFedergruen {
  private static final double MOST_TERMS = 1.5e9;

  private final Renewal renewal;
  private final Total exposed;
  private final double unit;
  private final Costs costs;
  private final double orderCost;
  private long offset;
  private double[] table = new double[0];
  private double terms;

  ZhengFedergruen(InventoryModel model, PositionFormulas formulas) {
    renewal = formulas.renewal();
    exposed = formulas.amounts().exposed(model.isContinuous() || model.chargedAtStart() ? 0 : 1);
    unit = formulas.amounts().unit();
    costs = model.costs();
    orderCost = costs.order() * model.demand().rate();
  }

  static boolean applies(InventoryModel model) {
    return model.policy().type() instanceof MinMax
        && model.policy().values().isEmpty()
        && model.target().isEmpty()
        && !model.lostSales()
        && model.demand().mean() > 0;
  }

  /** Returns the optimum, or nothing if that takes too long. */
  Optional<Choice> best(Inquiry inquiry) {
    long cheapest = cheapestPosition();
    long top = cheapest;
    long trigger = firstTrigger(top);
    double least = tabulate(trigger, top);
    for (long next = top + 1; next - offset < table.length && positionCost(next) <= least; next++) {
      inquiry.checkCancelled();
      if (terms > MOST_TERMS) {
        return Optional.empty();
      }
      if (cost(trigger, next) < least * (1 - 1e-13)) {
        top = next;
        while (trigger + 1 < top && cost(trigger, top) <= positionCost(trigger + 1)) {
          trigger++;
        }
        least = cost(trigger, top);
      }
    }
    Policy policy =
        Policy.minMax(Grid.amount((double) trigger, unit), Grid.amount((double) top, unit));
    return Optional.of(
        new Choice(
            policy,
            true,
            List.of(
                Step.of(
                        "Let G(y) be the cost of stock and backlog that a position y leads to. Start with S where G is least, and lower s until the policy costs no more than G(s).")
                    .formula(
                        "min G", "G({}) = {}", (double) cheapest * unit, positionCost(cheapest))
                    .from("Zheng and Federgruen 1991"),
                Step.of(
                        "Raise S while G(S) is below the best cost so far. After each gain, raise s while that helps. No other pair can be cheaper.")
                    .formula(
                        "c(s, S) = (K + Σ m(j) G(S - j)) / Σ m(j)",
                        "c({}, {}) = {}",
                        (double) trigger * unit,
                        (double) top * unit,
                        least)
                    .from("Zheng and Federgruen 1991"))));
  }

  private long cheapestPosition() {
    long position = ((Masses) exposed).low();
    while (exposed.tail((double) position)
        > costs.holding() / (costs.holding() + costs.backlog()) * (1 + 1e-13)) {
      position++;
    }
    return position;
  }

  private long firstTrigger(long top) {
    double sum = orderCost;
    double reviews = 0;
    int gap = 0;
    do {
      renewal.countBelow(gap + 1L);
      sum += renewal.mass(gap) * positionCost(top - gap);
      reviews += renewal.mass(gap++);
    } while (sum / reviews > positionCost(top - gap));
    return top - gap;
  }

  /** Stores G wherever the search may need it, and returns the cost of the first pair. */
  private double tabulate(long trigger, long top) {
    long highest = top;
    while (positionCost(highest) <= positionCost(trigger) && highest - trigger < 5_000_000) {
      highest++;
    }
    if (highest - trigger >= 5_000_000) {
      throw new DeclinedException("would need too long for orders of millions of units");
    }
    offset = trigger;
    table = LongStream.rangeClosed(trigger, highest).mapToDouble(this::positionCost).toArray();
    return cost(trigger, top);
  }

  private double cost(long trigger, long top) {
    int count = renewal.countBelow(top - trigger);
    terms += count;
    double sum = orderCost;
    double reviews = 0;
    for (int i = 0; i < count; i++) {
      int total = renewal.total(i);
      sum += renewal.mass(total) * table[(int) (top - offset) - total];
      reviews += renewal.mass(total);
    }
    return sum / reviews;
  }

  private double positionCost(long position) {
    return unit
        * (costs.holding() * exposed.surplus((double) position)
            + costs.backlog() * exposed.excess((double) position));
  }
}
