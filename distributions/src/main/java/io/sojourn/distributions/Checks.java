package io.sojourn.distributions;

import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import io.sojourn.random.Probabilities;

/**
 * The checks on parameters. Each returns its value, and names the key that a model file has for it.
 */
final class Checks {
  private Checks() {}

  static double positive(String key, double value) {
    return require(
        value >= Double.MIN_NORMAL && Double.isFinite(value),
        key,
        value,
        "a positive, finite number");
  }

  static double notNegative(String key, double value) {
    return require(
        value >= 0 && Double.isFinite(value), key, value, "a finite number of 0 or more");
  }

  static double finite(String key, double value) {
    return require(Double.isFinite(value), key, value, "a finite number") + 0.0;
  }

  static double require(boolean sound, String key, double value, String wanted) {
    if (!sound) {
      throw new ModelException("`" + key + "` is " + Words.number(value) + ". Give " + wanted + ".")
          .under(key);
    }
    return value;
  }

  static void ordered(double min, double max) {
    finite("min", min);
    if (!(finite("max", max) > min && Double.isFinite(max - min))) {
      require(false, "max", max, "a number above `min`, which is " + Words.number(min));
    }
  }

  /** Returns the probabilities of the items under a key, if there is one for each. */
  static double[] probabilities(double[] probabilities, String key, int items) {
    notEmpty(key, items);
    ModelException.check(
        probabilities.length == items,
        "probabilities",
        () ->
            "`probabilities` has "
                + probabilities.length
                + " numbers, and `"
                + key
                + "` has "
                + items
                + ". Give one probability for each.");
    return Probabilities.checked(probabilities, "probabilities");
  }

  static void notEmpty(String key, int items) {
    ModelException.check(items > 0, key, () -> "`" + key + "` is empty. Give at least one.");
  }
}
