package io.sojourn.question;

import io.sojourn.expression.Range;

/** What sort of number a value is. It decides the unit shown, and which values are impossible. */
public enum Dimension {
  /** A probability or share, from 0 to 1. */
  SHARE(new Range(0, 1)),
  /**
   * A number of things, or another that has no unit to show and cannot be negative: a ratio, a
   * variance.
   */
  COUNT(Range.from(0)),
  /** A time; not negative. */
  DURATION(Range.from(0)),
  /** A number per time unit; not negative. */
  RATE(Range.from(0)),
  /** Any number. */
  NUMBER(Range.ALL);

  private final double low;
  private final double high;

  Dimension(Range possible) {
    this.low = possible.low();
    this.high = possible.high();
  }

  /** Returns the values that are possible. */
  public Range possible() {
    return new Range(low, high);
  }
}
