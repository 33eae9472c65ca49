package io.sojourn.markov;

import io.sojourn.error.ModelException;
import io.sojourn.expression.Range;
import java.util.OptionalInt;

/** A whole-number variable of a chain. */
public final class StateVariable {
  private final String name;
  private final int min;
  private final OptionalInt max;
  private final OptionalInt repeatsFrom;

  private StateVariable(String name, int min, OptionalInt max, OptionalInt repeatsFrom) {
    ModelException.check(
        max.orElse(min) >= min,
        "max",
        () ->
            "`"
                + name
                + "` has `max` "
                + max.orElse(min)
                + ", below its `min` "
                + min
                + ". Swap them.");
    ModelException.check(
        repeatsFrom.isEmpty() || max.isEmpty(),
        "repeats_from",
        () ->
            "`"
                + name
                + "` has both a `max` and `repeats_from`. Remove the latter, or write `max: unlimited`.");
    ModelException.check(
        repeatsFrom.orElse(min) >= min,
        "repeats_from",
        () ->
            "`"
                + name
                + "` repeats from "
                + repeatsFrom.orElse(min)
                + ", below its `min` "
                + min
                + ". Give a level that it can have.");
    this.name = name;
    this.min = min;
    this.max = max;
    this.repeatsFrom = repeatsFrom;
  }

  /** Returns a variable with two limits, both included. */
  public static StateVariable between(String name, int min, int max) {
    return new StateVariable(name, min, OptionalInt.of(max), OptionalInt.empty());
  }

  /** Returns a variable with no upper limit. */
  public static StateVariable from(String name, int min) {
    return new StateVariable(name, min, OptionalInt.empty(), OptionalInt.empty());
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the least value. */
  public int min() {
    return min;
  }

  /** Returns the greatest value; empty if there is no limit. */
  public OptionalInt max() {
    return max;
  }

  /** Returns the value from which the rules no longer depend on it, if that is promised. */
  public OptionalInt repeatsFrom() {
    return repeatsFrom;
  }

  /** Returns this variable with the promise that the rules do not depend on it from a level on. */
  public StateVariable repeatingFrom(int level) {
    return new StateVariable(name, min, max, OptionalInt.of(level));
  }

  /** Returns the values that it may take. */
  public Range range() {
    return max.isEmpty() ? Range.from(min) : new Range(min, max.getAsInt());
  }

  @Override
  public String toString() {
    return name;
  }
}
