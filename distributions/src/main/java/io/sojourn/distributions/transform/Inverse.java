package io.sojourn.distributions.transform;

/**
 * A value found by numerical inversion.
 *
 * @param error an estimate of the absolute error
 */
public record Inverse(double value, double error) {
  /** Tells whether the error is at most a share of the value. */
  public boolean isWithin(double share) {
    return error <= share * Math.abs(value);
  }

  Inverse times(double factor) {
    return new Inverse(value * factor, error * factor);
  }
}
