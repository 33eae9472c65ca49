package io.sojourn.inventory.choice;

import io.sojourn.inventory.Policy;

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
}
