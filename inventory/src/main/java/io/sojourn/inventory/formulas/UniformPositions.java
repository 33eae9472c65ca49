package io.sojourn.inventory.formulas;

import io.sojourn.inventory.totals.Masses;
import io.sojourn.inventory.totals.Total;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * The positions under (r, Q), for demand in whole units: uniform on those above r that can be
 * reached from r + Q. Van Foreest, section 5.5.
 */
record UniformPositions(Masses draw, double top, long lot) implements Positions {
  private static final int FEW = 16;

  @Override
  public Exposure against(Total demand, double shift) {
    long spacing = spacing();
    double highest = top - shift;
    double size = (double) lot;
    if (spacing == 1 && lot > FEW && highest == Math.rint(highest)) {
      double lowest = highest - size + 1;
      double backlog = (demand.summedExcess(lowest) - demand.summedExcess(highest + 1)) / size;
      return new Exposure(
          Math.max(0, (lowest + highest) / 2 - demand.mean() + backlog),
          backlog,
          (demand.excess(lowest) - demand.excess(highest + 1)) / size);
    }
    Exposure sum = Exposure.NONE;
    for (long below = 0; below < lot; below += spacing) {
      sum = sum.plus((double) spacing / size, Exposure.at(highest - (double) below, demand));
    }
    return sum;
  }

  @Override
  public double orderChance() {
    return (draw.mean() - draw.excess((double) lot)) / (double) lot;
  }

  /**
   * An order is placed at the position r - k with a probability of P(k &lt; D &le; k + Q) times
   * that of any one position.
   */
  @Override
  public double lateChance(Total lead, Total longer) {
    long spacing = spacing();
    double sum = 0;
    for (long k = 0; k < draw.high(); k += spacing) {
      sum +=
          (draw.tail((double) k) - draw.tail((double) (k + lot)))
              * lead.tail(top - (double) (lot + k));
    }
    return sum * (double) spacing / (double) lot;
  }

  private long spacing() {
    return ArithmeticUtils.gcd(draw.divisor(), lot);
  }
}
