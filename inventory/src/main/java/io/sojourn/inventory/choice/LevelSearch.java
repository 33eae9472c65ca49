package io.sojourn.inventory.choice;

import io.sojourn.inventory.Costs;
import io.sojourn.inventory.InventoryMeasures;
import io.sojourn.inventory.InventoryModel;
import io.sojourn.inventory.Policy;
import io.sojourn.inventory.evaluation.Evaluator;
import io.sojourn.inventory.evaluation.Grid;
import io.sojourn.inventory.evaluation.Performance;
import io.sojourn.solver.Inquiry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;

/**
 * Finds the best level for one size. With backlog a change of level shifts the whole path of the
 * stock, so the cost is convex in it and every service level rises with it: bisection finds the
 * optimum. Van Foreest, section 5.5. With lost sales it finds a level at which the cost stops
 * falling.
 */
final class LevelSearch {
  private static final int MOST_LEVELS = 2000;

  /** On a smooth grid the slope is taken over so many levels, so that rounding cannot decide it. */
  private static final long SMOOTH_STRIDE = 1_000_000;

  private final Space space;
  private final Evaluator evaluator;
  private final Grid.Surface surface;
  private final Costs costs;
  private final Costs objective;
  private final List<Target> target;
  private final boolean needsCycleService;
  private final Inquiry inquiry;
  private final Map<Map<String, Double>, Trial> seen = new HashMap<>();
  private long lastLevel;
  private int trials;
  private boolean complete = true;

  /**
   * The best policy of a size.
   *
   * @param floor what its stock and shortage would cost at least, if levels could be fractions
   */
  record Best(Trial trial, double floor) {}

  LevelSearch(InventoryModel model, Space space, Evaluator evaluator, Inquiry inquiry) {
    this.space = space;
    this.evaluator = evaluator;
    this.inquiry = inquiry;
    surface = evaluator.grid().surface();
    costs = model.costs();
    // Without costs, the least stock that meets the target is best.
    objective = costs.holding() > 0 ? costs : Costs.ofHolding(1);
    target = Target.of(model);
    needsCycleService =
        target.stream().anyMatch(condition -> condition.uses(InventoryMeasures.CYCLE_SERVICE));
    lastLevel = space.likelyLevel();
  }

  int trials() {
    return trials;
  }

  /** Returns about how many policies it takes to be sure of the best level for a size. */
  double trialsFor(long size) {
    if (surface == Grid.Surface.ROUGH) {
      return Double.POSITIVE_INFINITY;
    }
    if (!space.isLevelOpen()) {
      return 1;
    }
    return surface == Grid.Surface.RUGGED
        ? (double) (space.highestLevel(size) - space.lowestLevel(size))
        : 5;
  }

  /** Tells whether each level returned so far is sure to be the best. */
  boolean isComplete() {
    return complete && surface != Grid.Surface.ROUGH;
  }

  Costs objective() {
    return objective;
  }

  Trial judge(Policy policy) {
    return seen.computeIfAbsent(policy.values(), unused -> judgeAfresh(policy));
  }

  private Trial judgeAfresh(Policy policy) {
    inquiry.checkCancelled();
    trials++;
    Performance found =
        needsCycleService
            ? evaluator.evaluate(policy.rule())
            : evaluator.evaluateQuickly(policy.rule());
    double[] values = found.values(costs);
    boolean enough = true;
    boolean lean = true;
    for (Target condition : target) {
      if (condition.isMissed(values, policy)) {
        enough &= !condition.wantsStock();
        lean &= condition.wantsStock();
      }
    }
    return new Trial(policy, found.cost(objective), found.stockCost(objective), enough, lean);
  }

  Best best(long size) {
    if (!space.isLevelOpen()) {
      Trial only = judge(space.policy(size, 0));
      return new Best(only, only.stockCost());
    }
    if (surface != Grid.Surface.BOUNDED) {
      seen.clear();
    }
    LongFunction<Trial> at = level -> judge(space.policy(size, level));
    long low = space.lowestLevel(size);
    long high = space.highestLevel(size);
    boolean scan = surface == Grid.Surface.RUGGED && high - low <= MOST_LEVELS;
    complete &= scan || surface != Grid.Surface.RUGGED;
    lastLevel = scan ? scan(at, low, high) : bisect(at, low, high);
    Trial best = at.apply(lastLevel);
    return new Best(
        best, Math.min(best.stockCost(), at.apply(Math.max(low, lastLevel - 1)).stockCost()));
  }

  private static long scan(LongFunction<Trial> at, long low, long high) {
    long best = low;
    for (long level = low + 1; level <= high; level++) {
      best = at.apply(level).beats(at.apply(best)) ? level : best;
    }
    return best;
  }

  private long bisect(LongFunction<Trial> at, long low, long high) {
    long stride = surface == Grid.Surface.SMOOTH ? SMOOTH_STRIDE : 1;
    long cheapest =
        first(
            level ->
                at.apply(level).enough()
                    && at.apply(level + stride).cost()
                        >= at.apply(Math.max(low, level + 1 - stride)).cost() * (1 - Trial.TIE),
            lastLevel,
            stride,
            low,
            high);
    return at.apply(cheapest).lean()
        ? cheapest
        : Math.max(
            low, first(level -> !at.apply(level).lean(), cheapest, stride, low, cheapest) - 1);
  }

  /**
   * Returns the first level from which on a test holds, or the highest. Steps double from a guess
   * until they have passed it.
   */
  private static long first(LongPredicate test, long guess, long stride, long low, long high) {
    long failing = low - 1;
    long passing = high;
    long next = Math.max(low, Math.min(high - 1, guess));
    for (long step = stride; passing - failing > 1; step = Math.min(2 * step, high - low)) {
      if (test.test(next)) {
        passing = next;
        next -= step;
      } else {
        failing = next;
        next += step;
      }
      if (next <= failing || next >= passing) {
        next = failing + (passing - failing) / 2;
      }
    }
    return passing;
  }
}
