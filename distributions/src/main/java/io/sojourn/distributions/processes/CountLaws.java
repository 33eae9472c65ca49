package io.sojourn.distributions.processes;

import io.sojourn.distributions.Discrete;
import io.sojourn.distributions.ErlangLaw;
import io.sojourn.distributions.Gamma;
import io.sojourn.distributions.Sum;
import io.sojourn.distributions.integration.Averager;
import io.sojourn.distributions.integration.Tabulated;
import io.sojourn.random.RandomVariable;
import io.sojourn.solver.DeclinedException;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The laws of counts that are not Poisson, listed until their tail is below 1e-16. */
final class CountLaws {
  private static final double NEGLIGIBLE = 1e-16;
  private static final int MOST = 20_000;
  private static final int MOST_TABLES = 200;

  /** Added to a table, so that it spends no work on smaller values. */
  private static final double FLOOR = 1e-12;

  private CountLaws() {}

  /** At least n have arrived by a time exactly if the first n gaps add up to at most that time. */
  static RandomVariable renewals(RandomVariable gap, double time) {
    DoubleStream.Builder masses = DoubleStream.builder();
    double atLeast = 1;
    DoubleSupplier next =
        gap.isDiscrete() || gap instanceof Gamma || gap instanceof ErlangLaw
            ? bySums(gap, time)
            : byTables(gap, time);
    for (int n = 1; atLeast > NEGLIGIBLE; n++) {
      if (n > MOST) {
        throw tooMany();
      }
      double more = Math.min(atLeast, next.getAsDouble());
      masses.add(atLeast - more);
      atLeast = more;
    }
    return listed(masses.build().toArray());
  }

  /**
   * Returns the law of the sum of a random number of sizes, by Horner's rule on the generating
   * functions.
   */
  static RandomVariable compound(RandomVariable count, RandomVariable size) {
    int most = (int) Math.min(MOST + 1, count.quantile(1 - NEGLIGIBLE));
    double largest = size.quantile(1 - NEGLIGIBLE);
    double[] sizes =
        IntStream.rangeClosed(0, (int) Math.min(MOST, largest))
            .mapToDouble(
                k ->
                    size.cdf(k + 0.5) < 0.5
                        ? size.cdf(k + 0.5) - size.cdf(k - 0.5)
                        : size.tail(k - 0.5) - size.tail(k + 0.5))
            .toArray();
    if (most > MOST || largest > MOST || Math.pow(most * largest, 2) > 1e10) {
      throw tooMany();
    }
    double[] masses = {count.mass(most)};
    for (int n = most - 1; n >= 0; n--) {
      double[] next = new double[masses.length + sizes.length - 1];
      for (int k = 0; k < sizes.length; k++) {
        for (int i = 0; sizes[k] > 0 && i < masses.length; i++) {
          next[i + k] += masses[i] * sizes[k];
        }
      }
      next[0] += count.mass(n);
      masses = next;
    }
    return listed(masses);
  }

  private static DoubleSupplier bySums(RandomVariable gap, double time) {
    return Stream.<RandomVariable>iterate(
                gap,
                sum ->
                    gap.isDiscrete()
                        ? Discrete.copyOf(Sum.of(sum, gap))
                        : Gamma.withShapeAndScale(
                            1 / sum.scv() + 1 / gap.scv(), gap.mean() * gap.scv()))
            .mapToDouble(sum -> sum.cdf(time))
            .iterator()
        ::nextDouble;
  }

  /** Each cdf is the last one averaged over a gap, and is needed only up to the time. */
  private static DoubleSupplier byTables(RandomVariable gap, double time) {
    if (time > MOST_TABLES * gap.mean()) {
      throw tooMany();
    }
    Averager overGap = new Averager(gap);
    double[] cuts =
        DoubleStream.concat(
                overGap.marks().filter(x -> x > 0 && x < time),
                DoubleStream.of(0, time + gap.mean() * 1e-3))
            .sorted()
            .toArray();
    return Stream.<DoubleUnaryOperator>iterate(
                gap::cdf,
                last -> {
                  Tabulated next =
                      new Tabulated(
                          x ->
                              FLOOR
                                  + overGap.mean(
                                      y -> last.applyAsDouble(x - y),
                                      DoubleStream.of(cuts).map(cut -> x - cut),
                                      1e-11,
                                      FLOOR),
                          cuts);
                  return x -> x < 0 ? 0 : Math.max(0, next.value(x) - FLOOR);
                })
            .mapToDouble(cdf -> cdf.applyAsDouble(time))
            .iterator()
        ::nextDouble;
  }

  private static RandomVariable listed(double[] masses) {
    return Discrete.of(IntStream.range(0, masses.length).asDoubleStream().toArray(), masses);
  }

  private static DeclinedException tooMany() {
    return new DeclinedException(
        "would have to list too many counts; so large a count is close to normal");
  }
}
