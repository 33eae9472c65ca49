package io.sojourn.inventory.policy;

import io.sojourn.question.Dimension;
import io.sojourn.question.Measure;

/**
 * A number that a policy needs.
 *
 * @param name its key in a file, and its name in {@code ask}
 * @param label the same in plain words
 */
public record Parameter(String name, String label, Parameter.Role role) {
  /** The position that an order restores. */
  public static final Parameter ORDER_UP_TO =
      new Parameter("order_up_to", "Order-up-to level", Role.TOP);

  /** The position at or below which an order is placed. */
  public static final Parameter REORDER_POINT =
      new Parameter("reorder_point", "Reorder point", Role.TRIGGER);

  /** The size of a lot. */
  public static final Parameter QUANTITY = new Parameter("quantity", "Order quantity", Role.LOT);

  /** The time between reviews. */
  public static final Parameter INTERVAL =
      new Parameter("interval", "Time between reviews", Role.INTERVAL);

  /** What a parameter does, which tells how to choose it when it is left out. */
  public enum Role {
    /** The highest position. */
    TOP,
    /** The position that sets off an order. */
    TRIGGER,
    /** A positive amount that is ordered at once. */
    LOT,
    /** A positive time between reviews. */
    INTERVAL,
    /** Anything else. It must be given. */
    OTHER
  }

  /** Returns the question that asks for this parameter's value. */
  public Measure measure() {
    return Measure.named(
        name, label, role == Role.INTERVAL ? Dimension.DURATION : Dimension.NUMBER);
  }
}
