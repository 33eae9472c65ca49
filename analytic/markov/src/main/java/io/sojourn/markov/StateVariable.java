package io.sojourn.markov;

import io.sojourn.error.ModelException;
import io.sojourn.expression.Range;
import java.util.OptionalInt;

/**
 * A whole-number variable of a chain.
 *
 * @param max empty if it has no limit
 * @param repeatsFrom the value from which the rules no longer depend on it
 */
public record StateVariable(String name, int min, OptionalInt max, OptionalInt repeatsFrom) {
  /** Checks the limits. */
  public StateVariable {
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
  }

  /** Returns a variable with two limits, both included. */
  public static StateVariable between(String name, int min, int max) {
    return new StateVariable(name, min, OptionalInt.of(max), OptionalInt.empty());
  }

  /** Returns a variable with no upper limit. */
  public static StateVariable from(String name, int min) {
    return new StateVariable(name, min, OptionalInt.empty(), OptionalInt.empty());
  }

  /** Returns this variable with the promise that the rules do not depend on it from a level on. */
  public StateVariable repeatingFrom(int level) {
    return new StateVariable(name, min, max, OptionalInt.of(level));
  }

  /** Returns the values that it may take. */
  public Range range() {
    return max.isEmpty() ? Range.from(min) : new Range(min, max.getAsInt());
  }
}
