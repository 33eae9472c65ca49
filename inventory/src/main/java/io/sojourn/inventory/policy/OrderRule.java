package io.sojourn.inventory.policy;

/**
 * A policy with all its numbers. It holds no state, and its {@code toString} says what to do:
 * "order up to 68 when the position is 17 or less".
 */
public interface OrderRule {
  /**
   * Returns the amount to order at a review; 0 for no order.
   *
   * @param position the net stock plus what is on order
   * @param netStock the stock on hand less the backlog
   */
  double order(double position, double netStock);

  /** Returns the highest position that an order leads to. A run starts with this much stock. */
  double highestPosition();

  /** Returns the time between reviews; 0 to review in every period, or after every customer. */
  default double interval() {
    return 0;
  }
}
