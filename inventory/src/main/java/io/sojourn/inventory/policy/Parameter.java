package io.sojourn.inventory.policy;

import io.sojourn.question.Dimension;
import io.sojourn.question.Measure;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A number that a policy needs. */
public final class Parameter {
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

  private final String name;
  private final String label;
  private final Role role;

  private Parameter(String name, String label, Role role) {

    this.name = name;
    this.label = label;
    this.role = role;
  }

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

  /**
   * Returns a parameter with its key in a file and in {@code ask}, the same in plain words, and its
   * role.
   */
  public static Parameter of(String name, String label, Role role) {
    return new Parameter(name, label, role);
  }

  /** Returns its key in a file, which is also its name in {@code ask}. */
  public String name() {
    return name;
  }

  /** Returns its name in plain words. */
  public String label() {
    return label;
  }

  /** Returns what it does. */
  public Role role() {
    return role;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Parameter that
        && name.equals(that.name)
        && label.equals(that.label)
        && role == that.role;
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, label, role);
  }

  /** Returns the question that asks for this parameter's value. */
  public Measure measure() {
    return Measure.named(
        name, label, role == Role.INTERVAL ? Dimension.DURATION : Dimension.NUMBER);
  }

  @Override
  public String toString() {
    return name;
  }
}
