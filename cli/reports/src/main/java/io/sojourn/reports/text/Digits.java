package io.sojourn.reports.text;

import io.sojourn.error.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers with as many digits as a reader can use, the same in every locale. */
public final class Digits {
  private static final int SIGNIFICANT = 4;
  private static final double SMALLEST_PLAIN = 1e-5;
  private static final double LARGEST_PLAIN = 1e15;

  private Digits() {}

  /** Writes four significant digits, and every digit before the point: 6.472, 123457, 1.2e-9. */
  public static String of(double value) {
    return of(value, RoundingMode.HALF_UP);
  }

  /** Writes an estimate down to the second digit of its half-width: 6.47 ± 0.12. */
  public static String of(double value, double halfWidth) {
    if (halfWidth == 0 || !Double.isFinite(value)) {
      return of(value);
    }
    if (!Double.isFinite(halfWidth)) {
      return of(value) + " ± ∞";
    }
    BigDecimal width = BigDecimal.valueOf(halfWidth).round(new MathContext(2));
    int decimals = width.scale() - width.precision() + 2;
    double size = Math.max(Math.abs(value), halfWidth);
    if (size < SMALLEST_PLAIN || size >= LARGEST_PLAIN || halfWidth < 1e-9 * size) {
      return Words.number(value, SIGNIFICANT) + " ± " + Words.number(halfWidth, 2);
    }
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        + " ± "
        + width.setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  static String of(double value, RoundingMode rounding) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    // The last digits of a double are noise, which must not push a bound of 0.3 up to 0.3001.
    BigDecimal clean = BigDecimal.valueOf(value).round(new MathContext(13));
    int digits =
        Math.abs(value) < LARGEST_PLAIN
            ? Math.max(SIGNIFICANT, clean.precision() - clean.scale())
            : SIGNIFICANT;
    return Words.number(clean.round(new MathContext(digits, rounding)).doubleValue(), digits);
  }

  /** Writes 100 times a share, with the digits that it takes to tell 99.9997 from 100. */
  static String percent(double share, RoundingMode rounding) {
    double rest = 1 - share;
    if (rest > 1e-12 && rest < 1e-3) {
      int digits = 1 + (int) Math.ceil(-Math.log10(rest));
      return BigDecimal.valueOf(100 * share)
          .round(new MathContext(digits, rounding))
          .stripTrailingZeros()
          .toPlainString();
    }
    return of(100 * share, rounding);
  }
}
