package io.sojourn.exact.compiler;

/** A value, and about how far the neglected states can move it. */
record Reading(double value, double error) {
  static final Reading ZERO = new Reading(0, 0);

  Reading plus(Reading other) {
    return new Reading(value + other.value, error + other.error);
  }

  Reading over(Reading other) {
    double ratio = value / other.value;
    return new Reading(ratio, (error + Math.abs(ratio) * other.error) / other.value);
  }
}
