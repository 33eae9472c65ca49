package io.sojourn.exact.birthdeath;

import io.sojourn.expression.Range;
import io.sojourn.random.Law;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * A law on the whole numbers: listed masses, and then perhaps a geometric tail. Below the list the
 * masses are too small for a double.
 */
public final class CountLaw implements Law {
  private final int first;
  private final double[] masses;
  private final Decay decay;
  private final double[] heads;
  private final double[] tails;

  /**
   * The ratio of each mass beyond the list to the one before, and 1 less that ratio without
   * cancellation.
   */
  public record Decay(double ratio, double complement) {
    /** No mass beyond the list. */
    public static final Decay NONE = new Decay(0, 1);

    double power(double exponent) {
      return ratio > 0.5 ? Math.exp(exponent * Math.log1p(-complement)) : Math.pow(ratio, exponent);
    }

    /** Returns the sum of the ratio's powers from 1 on. */
    double sum() {
      return ratio / complement;
    }
  }

  /** Takes over weights in proportion to the masses from {@code first} on. */
  public CountLaw(int first, double[] weights, Decay decay) {
    this.first = first;
    this.masses = weights;
    this.decay = decay;
    int count = weights.length;
    double total = DoubleStream.of(weights).sum() + weights[count - 1] * decay.sum();
    heads = new double[count];
    tails = new double[count];
    for (int i = 0; i < count; i++) {
      masses[i] /= total;
      heads[i] = masses[i] + (i == 0 ? 0 : heads[i - 1]);
    }
    tails[count - 1] = masses[count - 1] * decay.sum();
    for (int i = count - 2; i >= 0; i--) {
      tails[i] = tails[i + 1] + masses[i + 1];
    }
  }

  int first() {
    return first;
  }

  int last() {
    return first + masses.length - 1;
  }

  Decay decay() {
    return decay;
  }

  /** Returns the mean of a function that no longer changes from the last listed count on. */
  double expect(IntToDoubleFunction function) {
    double sum = tail(last()) * function.applyAsDouble(last());
    for (int i = 0; i < masses.length; i++) {
      sum += masses[i] * function.applyAsDouble(first + i);
    }
    return sum;
  }

  /** Returns the law in proportion to this one times such a function. */
  CountLaw weightedBy(IntToDoubleFunction function) {
    double[] weights = new double[masses.length];
    Arrays.setAll(weights, i -> masses[i] * function.applyAsDouble(first + i));
    return new CountLaw(first, weights, decay);
  }

  /** Returns the law of max(0, X - level). */
  public CountLaw excessOver(int level) {
    if (level <= first) {
      return new CountLaw(first - level, masses.clone(), decay);
    }
    double[] weights = new double[Math.max(1, last() - level + 1) + (decay.ratio() > 0 ? 1 : 0)];
    Arrays.setAll(weights, i -> i == 0 ? cdf(level) : mass((double) level + i));
    return new CountLaw(0, weights, decay);
  }

  @Override
  public double mass(double x) {
    if (x < first || x != Math.rint(x)) {
      return 0;
    }
    return x <= last()
        ? masses[(int) x - first]
        : masses[masses.length - 1] * decay.power(x - last());
  }

  @Override
  public double cdf(double x) {
    if (x < first) {
      return 0;
    }
    if (x < last() + 1.0) {
      return Math.min(1, heads[(int) x - first]);
    }
    double beyond = -Math.expm1((Math.floor(x) - last()) * Math.log1p(-decay.complement()));
    return Math.min(1, heads[masses.length - 1] + tails[masses.length - 1] * beyond);
  }

  @Override
  public double tail(double x) {
    if (x < first) {
      return 1;
    }
    return x < last() + 1.0
        ? Math.min(1, tails[(int) x - first])
        : tails[masses.length - 1] * decay.power(Math.floor(x) - last());
  }

  @Override
  public double moment(int order) {
    return momentAbout(0, order);
  }

  @Override
  public double variance() {
    return momentAbout(mean(), 2);
  }

  @Override
  public Range support() {
    return new Range(first, decay.ratio() > 0 ? Double.POSITIVE_INFINITY : last());
  }

  @Override
  public double nextAtom(double x) {
    double next = Math.max(first, Math.floor(x) + 1);
    return next <= support().high() && next > x ? next : Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean isDiscrete() {
    return true;
  }

  /** The tail adds (last + i - centre)^order ratio^i for i from 1 on, expanded in powers of i. */
  private double momentAbout(double centre, int order) {
    double sum = 0;
    for (int i = 0; i < masses.length; i++) {
      sum += masses[i] * (order == 1 ? first + i - centre : Math.pow(first + i - centre, order));
    }
    double[] powerSums = new double[order + 1];
    for (int power = 0; power <= order && decay.ratio() > 0; power++) {
      double lower = 1;
      for (int below = 0; below < power; below++) {
        lower += binomial(power, below) * powerSums[below];
      }
      powerSums[power] = decay.sum() * lower;
      sum +=
          masses[masses.length - 1]
              * binomial(order, power)
              * Math.pow(last() - centre, order - power)
              * powerSums[power];
    }
    return sum;
  }

  private static double binomial(int n, int k) {
    return k == 0 ? 1 : binomial(n - 1, k - 1) * n / k;
  }
}
