package io.sojourn.inventory.totals;

import io.sojourn.distributions.Poisson;
import io.sojourn.error.Words;
import io.sojourn.random.Law;
import io.sojourn.solver.DeclinedException;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * A law on whole numbers, as a table. Probabilities below 1e-20 are left off at both ends. Each
 * function of it takes constant time.
 */
public final class Masses implements Total {
  /** No demand at all. */
  public static final Masses ZERO = new Masses(0, new double[] {1});

  private static final double UNSEEN = 1e-20;
  private static final int WIDEST = 2_000_000;
  private static final long MOST_DIRECT_PRODUCTS = 100_000_000;
  private static final double MOST_PRODUCTS = 2e9;

  private final long low;
  private final double[] masses;
  private final double[] tails;
  private final double[] excesses;
  private final double[] summedExcesses;
  private final double[] surpluses;

  private Masses(long low, double[] masses) {
    this.low = low;
    this.masses = masses;
    int count = masses.length;
    tails = new double[count];
    excesses = new double[count];
    summedExcesses = new double[count];
    surpluses = new double[count];
    for (int i = count - 2; i >= 0; i--) {
      tails[i] = tails[i + 1] + masses[i + 1];
      excesses[i] = excesses[i + 1] + tails[i];
      summedExcesses[i] = summedExcesses[i + 1] + excesses[i];
    }
    double head = 0;
    for (int i = 1; i < count; i++) {
      head += masses[i - 1];
      surpluses[i] = surpluses[i - 1] + head;
    }
  }

  /** Returns the table of a law whose values are multiples of a unit, counted in that unit. */
  public static Masses of(Law law, double unit) {
    long low = edge(law, unit, -1);
    double[] masses = table((double) (edge(law, unit, 1) - low + 1));
    for (double x = law.nextAtom(((double) low - 0.5) * unit);
        Math.rint(x / unit) < (double) (low + masses.length);
        x = law.nextAtom(x)) {
      masses[(int) (Math.round(x / unit) - low)] += law.mass(x);
    }
    return trimmed(low, masses);
  }

  private static long edge(Law law, double unit, int direction) {
    double k = Math.rint(law.mean() / unit);
    for (double step = 1;
        (direction < 0 ? law.cdf((k - 0.5) * unit) : law.tail((k + 0.5) * unit)) > UNSEEN
            && step < WIDEST;
        step *= 1.25) {
      k += direction * Math.floor(step);
    }
    return Math.max(0, (long) k);
  }

  /**
   * Returns the law of the sum of a Poisson number of draws from this one, by Panjer's recursion.
   */
  public Masses compound(double meanCount) {
    if (low == 1 && masses.length == 1) {
      return of(Poisson.withMean(meanCount), 1);
    }
    double second =
        IntStream.range(0, masses.length)
            .mapToDouble(i -> masses[i] * Math.pow((double) (low + i), 2))
            .sum();
    // Bernstein's inequality puts less than 1e-20 beyond this.
    double[] sum =
        table(meanCount * mean() + 10 * Math.sqrt(meanCount * second) + 32.0 * (double) high() + 1);
    afford((double) sum.length * masses.length);
    sum[0] = 1;
    for (int n = 1, live = 0; n < sum.length; n++) {
      for (long k = Math.max(1, low); k <= Math.min(n, high()); k++) {
        sum[n] += meanCount * (double) k / n * mass(k) * sum[(int) (n - k)];
      }
      if (sum[n] > 1e200) {
        for (int i = live; i <= n; i++) {
          sum[i] *= 1e-200;
        }
        while (sum[live] == 0) {
          live++;
        }
      }
    }
    return trimmed(0, sum);
  }

  /**
   * Returns the law of the sum with an independent amount. It is quickest if that has few values.
   */
  public Masses plus(Masses other) {
    if (masses.length * DoubleStream.of(other.masses).filter(mass -> mass > 0).count()
        > MOST_DIRECT_PRODUCTS) {
      double[] rough =
          Convolution.of(masses, other.masses, masses.length + other.masses.length - 1);
      double noise = 1e-15 * DoubleStream.of(rough).max().orElseThrow();
      return trimmed(
          low + other.low, DoubleStream.of(rough).map(mass -> mass > noise ? mass : 0).toArray());
    }
    double[] sum = table(masses.length + other.masses.length - 1.0);
    for (int j = 0; j < other.masses.length; j++) {
      double weight = other.masses[j];
      for (int i = 0; weight > 0 && i < masses.length; i++) {
        sum[i + j] += weight * masses[i];
      }
    }
    return trimmed(low + other.low, sum);
  }

  /** Returns the law of an amount that is this one with a probability, and else 0. */
  public Masses orNothing(double probability) {
    double[] mixed = table((double) high() + 1);
    Arrays.setAll(mixed, k -> probability * mass(k));
    mixed[0] += 1 - probability;
    return trimmed(0, mixed);
  }

  /** Returns the least value. */
  public long low() {
    return low;
  }

  /** Returns the greatest value. */
  public long high() {
    return low + masses.length - 1;
  }

  /** Returns P(X = k). */
  public double mass(long k) {
    return k < low || k > high() ? 0 : masses[(int) (k - low)];
  }

  /** Returns the greatest common divisor of the values. */
  public long divisor() {
    long divisor = 0;
    for (long k = low; k <= high() && divisor != 1; k++) {
      divisor = mass(k) > 0 ? ArithmeticUtils.gcd(divisor, k) : divisor;
    }
    return divisor;
  }

  @Override
  public double mean() {
    return (double) low + excesses[0];
  }

  @Override
  public double tail(double y) {
    double at = y - (double) low;
    return at < 0 ? 1 : at >= masses.length ? 0 : tails[(int) at];
  }

  @Override
  public double excess(double y) {
    double at = y - (double) low;
    return at < 0 ? excesses[0] - at : at >= masses.length - 1 ? 0 : between(excesses, at);
  }

  @Override
  public double surplus(double y) {
    double at = y - (double) low;
    return at < 0 ? 0 : at >= masses.length - 1 ? at - excesses[0] : between(surpluses, at);
  }

  @Override
  public double summedExcess(double y) {
    double at = y - (double) low;
    return at < 0
        ? summedExcesses[0] - at * (excesses[0] + (1 - at) / 2)
        : at >= masses.length ? 0 : summedExcesses[(int) at];
  }

  private static double between(double[] values, double at) {
    int i = (int) at;
    return values[i] + (at - i) * (values[i + 1] - values[i]);
  }

  private static Masses trimmed(long low, double[] weights) {
    double total = DoubleStream.of(weights).sum();
    int from = 0;
    int to = weights.length;
    while (weights[from] < 1e-3 * UNSEEN * total) {
      from++;
    }
    while (weights[to - 1] < 1e-3 * UNSEEN * total) {
      to--;
    }
    return new Masses(
        low + from, Arrays.stream(weights, from, to).map(weight -> weight / total).toArray());
  }

  private static double[] table(double length) {
    if (length > WIDEST) {
      throw new DeclinedException("would need a table of more than " + WIDEST + " amounts");
    }
    return new double[(int) length];
  }

  private static void afford(double products) {
    if (products > MOST_PRODUCTS) {
      throw new DeclinedException(
          "would need " + Words.number(products, 2) + " steps to add up the demand");
    }
  }
}
