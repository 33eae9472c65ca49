package io.sojourn.inventory.evaluation;

import io.sojourn.random.Counts;
import io.sojourn.random.RandomVariable;
import java.util.OptionalDouble;

/**
 * The amounts that a search tries.
 *
 * @param unit the distance between neighbouring amounts
 * @param mostSizes up to so many lot sizes or intervals, each one is tried
 */
public record Grid(double unit, int mostSizes, Grid.Surface surface) {
  /** How the cost depends on the level of the stock. */
  public enum Surface {
    /** It falls and then rises, and demand comes in multiples of the unit. */
    STEPPED,
    /** It falls and then rises smoothly, and the unit is negligible. */
    SMOOTH,
    /** It may have several minima, among few levels. */
    RUGGED,
    /**
     * It may have several minima, but a bound rules most levels out: a usual policy with lost
     * sales.
     */
    BOUNDED,
    /** It is known only roughly, or only on a coarse grid. */
    ROUGH
  }

  private static final int[] FRACTIONS = {1, 2, 4, 5, 10, 20, 100};

  /**
   * Returns the largest simple fraction, from 1 down, of which every value of a law is a multiple.
   */
  public static OptionalDouble unitOf(RandomVariable law) {
    for (int parts : FRACTIONS) {
      if (Counts.isCount(law.affine(parts, 0))) {
        return OptionalDouble.of(1.0 / parts);
      }
    }
    return OptionalDouble.empty();
  }

  /** Returns the power of ten at or below a share of a law's spread. */
  public static double roundShareOf(RandomVariable law, double share) {
    double spread =
        law.variance() > 0 && Double.isFinite(law.variance())
            ? Math.sqrt(law.variance())
            : law.mean();
    return spread > 0 ? Math.pow(10, Math.floor(Math.log10(share * spread))) : 1;
  }

  /** Returns the amount of so many units, as the double nearest to its decimal form. */
  public static double amount(double units, double unit) {
    return unit < 1 ? units / Math.rint(1 / unit) : units * unit;
  }
}
