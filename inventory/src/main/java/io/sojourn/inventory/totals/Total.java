package io.sojourn.inventory.totals;

/** The law of a total demand X, as a stock y meets it. */
public interface Total {
  /** Returns E(X). */
  double mean();

  /** Returns P(X &gt; y). */
  double tail(double y);

  /** Returns E max(X - y, 0): the loss function. */
  double excess(double y);

  /**
   * Returns the integral of the loss function from y on; for whole amounts, its sum over y, y + 1,
   * and so on.
   */
  double summedExcess(double y);

  /** Returns E max(y - X, 0). */
  default double surplus(double y) {
    return Math.max(0, y - mean() + excess(y));
  }
}
