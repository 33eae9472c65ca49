package io.sojourn.expression;

/** The numbers from {@code low} to {@code high}, both included; either may be infinite. */
public record Range(double low, double high) {
  /** Every number. */
  public static final Range ALL = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Returns the range of one number. */
  public static Range of(double value) {
    return new Range(value, value);
  }

  /** Returns the numbers from this one on. */
  public static Range from(double low) {
    return new Range(low, Double.POSITIVE_INFINITY);
  }

  /** Tells whether a number lies in the range. */
  public boolean contains(double value) {
    return low <= value && value <= high;
  }

  /** Tells whether the range holds one number only. */
  public boolean isPoint() {
    return low == high;
  }

  /** Returns the smallest range that holds this one and another. */
  public Range hull(Range other) {
    return new Range(Math.min(low, other.low), Math.max(high, other.high));
  }
}
