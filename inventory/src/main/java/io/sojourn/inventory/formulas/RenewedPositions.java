package io.sojourn.inventory.formulas;

import io.sojourn.inventory.totals.Total;

/**
 * The positions under (s, S): each order starts a cycle, in which S - j is seen m(j) times on
 * average.
 */
final class RenewedPositions implements Positions {
  private final Renewal renewal;
  private final double top;
  private final int count;
  private final double cycle;

  RenewedPositions(Renewal renewal, double top, long gap) {
    this.renewal = renewal;
    this.top = top;
    count = renewal.countBelow(gap);
    double reviews = 0;
    for (int i = 0; i < count; i++) {
      reviews += renewal.mass(renewal.total(i));
    }
    cycle = reviews;
  }

  @Override
  public Exposure against(Total demand, double shift) {
    Exposure sum = Exposure.NONE;
    for (int i = 0; i < count; i++) {
      int total = renewal.total(i);
      sum = sum.plus(renewal.mass(total) / cycle, Exposure.at(top - shift - total, demand));
    }
    return sum;
  }

  @Override
  public double orderChance() {
    return 1 / cycle;
  }

  /**
   * All reviews, less those that place no order: they leave the position as the law has it, apart
   * from the fresh starts at S.
   */
  @Override
  public double lateChance(Total lead, Total longer) {
    return against(longer, 0).shortage() - against(lead, 0).shortage() + lead.tail(top) / cycle;
  }
}
