package io.sojourn.inventory.choice;

import io.sojourn.inventory.Policy;
import io.sojourn.inventory.policy.OrderRule;
import io.sojourn.inventory.rules.UsualPolicy;

/**
 * A policy that a search has judged.
 *
 * @param stockCost the cost without that of orders
 * @param enough whether it meets the conditions that call for stock
 * @param lean whether it meets the others
 */
record Trial(Policy policy, double cost, double stockCost, boolean enough, boolean lean) {
  /** Costs that differ by less than this share are a tie. */
  static final double TIE = 1e-13;

  boolean isFeasible() {
    return enough && lean;
  }

  /** Returns the cost, or infinity if the target is missed. */
  double score() {
    return isFeasible() ? cost : Double.POSITIVE_INFINITY;
  }

  boolean beats(Trial other) {
    return score() < other.score() * (1 - TIE);
  }

  /**
   * Tells whether this policy comes first among equals: by the size of its orders, and then by its
   * level.
   */
  boolean isSmallerThan(Trial other) {
    OrderRule mine = policy.rule();
    OrderRule theirs = other.policy.rule();
    double size =
        UsualPolicy.leastOrder(mine)
            + mine.interval()
            - UsualPolicy.leastOrder(theirs)
            - theirs.interval();
    return size < 0 || (size == 0 && mine.highestPosition() < theirs.highestPosition());
  }
}
