package io.sojourn.reports.drawing;

import io.sojourn.error.Words;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.stream.LongStream;

/** A range of values with round ticks: 1, 2 or 5 times a power of ten apart. */
record Axis(double low, double high, double step) {
  /** A tick that rounding has put just outside the range still counts. */
  private static final double SLACK = 1e-9;

  /** Covers the values with about so many ticks, which are whole numbers if that is wanted. */
  static Axis over(DoubleSummaryStatistics values, int ticks, boolean whole) {
    double low = values.getCount() == 0 ? 0 : values.getMin();
    double high = values.getCount() == 0 ? 1 : values.getMax();
    if (high - low <= Math.max(1e-9 * Math.abs(high), 1e-290)) {
      double room = Math.abs(high) < 1e-280 ? 1 : Math.abs(high) / 2;
      low -= low == 0 ? 0 : room;
      high += room;
    }
    double rough = (high - low) / ticks;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        power * (rough > 7 * power ? 10 : rough > 3 * power ? 5 : rough > 1.4 * power ? 2 : 1);
    return new Axis(low, high, whole ? Math.max(1, step) : step);
  }

  /** Returns this axis widened to end on ticks. */
  Axis rounded() {
    return new Axis(
        step * Math.floor(low / step + SLACK), step * Math.ceil(high / step - SLACK), step);
  }

  double[] ticks() {
    return LongStream.rangeClosed(
            (long) Math.ceil(low / step - SLACK), (long) Math.floor(high / step + SLACK))
        .mapToDouble(i -> BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(i)).doubleValue())
        .toArray();
  }

  static String label(double tick) {
    return Words.number(tick, 12);
  }

  /** Returns where a value lies, from 0 at the low end to 1 at the high end. */
  double share(double value) {
    return (value - low) / (high - low);
  }
}
