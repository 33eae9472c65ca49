package io.sojourn.inventory.formulas;

import io.sojourn.inventory.Costs;
import io.sojourn.inventory.InventoryModel;
import io.sojourn.inventory.Policy;
import io.sojourn.inventory.choice.Choice;
import io.sojourn.inventory.evaluation.Grid;
import io.sojourn.inventory.rules.MinMax;
import io.sojourn.inventory.totals.Convolution;
import io.sojourn.inventory.totals.Masses;
import io.sojourn.inventory.totals.Total;
import io.sojourn.result.Step;
import io.sojourn.solver.DeclinedException;
import io.sojourn.solver.Inquiry;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * The best (s, S) for demand in whole units with backlog, by the algorithm of Zheng and Federgruen
 * (1991).
 *
 * <p>With G(y) the cost of stock and backlog that a position y leads to, a policy costs c(s, S) =
 * (K + Σ m(j) G(S - j)) / Σ m(j), summed over j &lt; S - s. Though c has several local minima, s
 * and S only ever need to rise from a first pair, so the work is about (S - s)². Gaps of many
 * thousands are crossed in a few leaps instead.
 */
final class ZhengFedergruen {
  private static final String SOURCE = "Zheng and Federgruen 1991";
  private static final double TIE = 1e-13;
  private static final int WIDEST_WALK = 5000;

  private final Renewal renewal;
  private final Total exposed;
  private final double unit;
  private final Costs costs;
  private final double orderCost;
  private long offset;
  private double[] table = new double[0];
  private long trigger;
  private long top;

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

  Choice best(Inquiry inquiry) {
    long cheapest = cheapestPosition();
    top = cheapest;
    trigger = firstTrigger();
    tabulate();
    boolean wide = table.length > WIDEST_WALK;
    if (wide) {
      leap(inquiry);
    } else {
      walk();
    }
    String search =
        wide
            ? "Find the best S for this s, and move s to where G equals the cost of that pair. Repeat until nothing is gained."
            : "Raise S while G(S) is below the best cost so far. After each gain, raise s while that helps.";
    return new Choice(
        Policy.minMax(Grid.amount((double) trigger, unit), Grid.amount((double) top, unit)),
        true,
        List.of(
            Step.of(
                    "Let G(y) be the cost of stock and backlog that a position y leads to. Start with S where G is least, and lower s until the policy costs no more than G(s).")
                .formula("min G", "G({}) = {}", (double) cheapest * unit, positionCost(cheapest))
                .from(SOURCE),
            Step.of(search + " No other pair can be cheaper.")
                .formula(
                    "c(s, S) = (K + Σ m(j) G(S - j)) / Σ m(j)",
                    "c({}, {}) = {}",
                    (double) trigger * unit,
                    (double) top * unit,
                    cost(top))
                .from(SOURCE)));
  }

  private void walk() {
    double least = cost(top);
    for (long next = top + 1; next - offset < table.length && positionCost(next) <= least; next++) {
      if (cost(next) < least * (1 - TIE)) {
        top = next;
        least = raiseTrigger();
      }
    }
  }

  /**
   * For one s, the costs of all S are one convolution. Once no S gains, no pair does, as s is the
   * best for any S at that cost.
   */
  private void leap(Inquiry inquiry) {
    for (double least = cost(top); ; least = raiseTrigger()) {
      inquiry.checkCancelled();
      double[] costsAbove = Arrays.copyOfRange(table, (int) (trigger + 1 - offset), table.length);
      double[] masses = renewal.below(costsAbove.length);
      double[] sums = Convolution.of(masses, costsAbove, masses.length);
      Arrays.parallelPrefix(masses, Double::sum);
      int best = 0;
      for (int i = 1; i < sums.length; i++) {
        best =
            (orderCost + sums[i]) / masses[i] < (orderCost + sums[best]) / masses[best] ? i : best;
      }
      if (cost(trigger + 1 + best) >= least * (1 - TIE)) {
        return;
      }
      top = trigger + 1 + best;
    }
  }

  /**
   * Drops the lowest positions while they cost at least as much as the policy, and returns its cost
   * then.
   */
  private double raiseTrigger() {
    while (true) {
      double cost = cost(top);
      long before = trigger;
      while (trigger + 1 < top && cost <= positionCost(trigger + 1)) {
        trigger++;
      }
      if (trigger == before) {
        return cost;
      }
    }
  }

  private long cheapestPosition() {
    long position = ((Masses) exposed).low();
    while (exposed.tail((double) position)
        > costs.holding() / (costs.holding() + costs.backlog()) * (1 + 1e-13)) {
      position++;
    }
    return position;
  }

  private long firstTrigger() {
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

  /** Stores G wherever the search may need it. */
  private void tabulate() {
    double first = positionCost(trigger);
    long highest = top;
    while (positionCost(highest) <= first && highest - trigger < Convolution.LONGEST) {
      highest++;
    }
    if (highest - trigger >= Convolution.LONGEST) {
      throw new DeclinedException("would need too long for orders of millions of units");
    }
    offset = trigger;
    table = LongStream.rangeClosed(trigger, highest).mapToDouble(this::positionCost).toArray();
  }

  private double cost(long upTo) {
    int count = renewal.countBelow(upTo - trigger);
    double sum = orderCost;
    double reviews = 0;
    for (int i = 0; i < count; i++) {
      int total = renewal.total(i);
      sum += renewal.mass(total) * table[(int) (upTo - offset) - total];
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
