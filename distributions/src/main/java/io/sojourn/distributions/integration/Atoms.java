package io.sojourn.distributions.integration;

import io.sojourn.random.Law;
import io.sojourn.solver.DeclinedException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The values of a law that have a mass of their own, listed as far as a double can tell their
 * masses from 0.
 */
public record Atoms(double[] values, double[] masses) {
  private static final double UNSEEN = 1e-300;
  private static final int MOST = 2_000_000;

  /** Makes thirds, sevenths and the like whole, and thousandths. */
  private static final double DENOMINATOR = 720_720_000;

  /**
   * Lists the atoms of a law.
   *
   * @throws DeclinedException if there are millions
   */
  public static Atoms of(Law law) {
    DoubleStream.Builder values = DoubleStream.builder();
    double atom = law.nextAtom(Double.NEGATIVE_INFINITY);
    if (Double.isFinite(atom) && law.isDiscrete() && law.cdf(atom) < UNSEEN) {
      atom = law.quantile(UNSEEN);
    }
    for (int count = 1; Double.isFinite(atom); atom = law.nextAtom(atom), count++) {
      if (count > MOST) {
        throw new DeclinedException(
            "would have to list over " + MOST + " values of a law that is " + law);
      }
      values.add(atom);
      if (count % 16 == 0 && law.tail(atom) < UNSEEN) {
        break;
      }
    }
    double[] listed = values.build().toArray();
    return new Atoms(listed, DoubleStream.of(listed).map(law::mass).toArray());
  }

  /** Returns the number of atoms. */
  public int size() {
    return values.length;
  }

  /** Returns the sum of a function over the atoms, weighted by their masses. */
  public double sum(DoubleUnaryOperator function) {
    return IntStream.range(0, size())
        .filter(i -> masses[i] > 0)
        .mapToDouble(i -> masses[i] * function.applyAsDouble(values[i]))
        .sum();
  }

  /**
   * Adds two values. A sum that only rounding sets apart from a short decimal or a simple fraction
   * becomes that: 0.1 + 0.2 - 0.3 is 0.
   */
  public static double add(double a, double b) {
    double sum = a + b;
    if (sum == Math.rint(sum) || a == 0 || b == 0) {
      return sum + 0.0;
    }
    double size = Math.max(Math.abs(a), Math.abs(b));
    double rounding = 4 * Math.ulp(size);
    double decimal = Math.pow(10, 11 - Math.floor(Math.log10(size)));
    for (double denominator : new double[] {decimal, DENOMINATOR}) {
      double simple = Math.rint(sum * denominator) / denominator;
      if (Math.abs(simple - sum) <= rounding) {
        return simple + 0.0;
      }
    }
    return sum;
  }
}
