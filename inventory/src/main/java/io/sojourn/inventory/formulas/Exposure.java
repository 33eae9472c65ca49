package io.sojourn.inventory.formulas;

import io.sojourn.inventory.totals.Total;

/**
 * How a random position y fares against an independent demand X.
 *
 * @param stock E max(y - X, 0)
 * @param backlog E max(X - y, 0)
 * @param shortage P(X &gt; y)
 */
record Exposure(double stock, double backlog, double shortage) {
  static final Exposure NONE = new Exposure(0, 0, 0);

  static Exposure at(double position, Total demand) {
    return new Exposure(demand.surplus(position), demand.excess(position), demand.tail(position));
  }

  Exposure plus(double weight, Exposure other) {
    return new Exposure(
        stock + weight * other.stock,
        backlog + weight * other.backlog,
        shortage + weight * other.shortage);
  }
}
