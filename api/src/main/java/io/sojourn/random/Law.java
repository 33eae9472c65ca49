package io.sojourn.random;

import io.sojourn.expression.Range;

/**
 * A probability law on the real line: what a solver must know of a random quantity to answer any
 * mean, probability or quantile of it. It may have atoms, a density, or both.
 */
public interface Law {
  /** Returns P(X &le; x). */
  double cdf(double x);

  /** Returns P(X &gt; x), computed as a tail, so that it keeps its digits far out. */
  double tail(double x);

  /** Returns E(X^order), which may be infinite. */
  double moment(int order);

  /** Returns E(X). */
  default double mean() {
    return moment(1);
  }

  /** Returns the variance. Override it where the mean is large beside the spread. */
  default double variance() {
    double second = moment(2);
    return Double.isInfinite(second) ? second : Math.max(0, second - mean() * mean());
  }

  /** Returns the squared coefficient of variation: the variance over the squared mean. */
  default double scv() {
    double variance = variance();
    return variance == 0 || Double.isInfinite(variance) ? variance : variance / (mean() * mean());
  }

  /** Returns the smallest range that holds every possible value. */
  Range support();

  /** Returns P(X = x). */
  default double mass(double x) {
    return 0;
  }

  /**
   * Returns the least value above x that has a mass of its own, or infinity if there is none.
   * Starting from negative infinity, this walks through all atoms.
   */
  default double nextAtom(double x) {
    return Double.POSITIVE_INFINITY;
  }

  /** Tells whether the atoms hold all the probability. */
  default boolean isDiscrete() {
    return false;
  }

  /**
   * Returns the smallest x with P(X &le; x) &ge; p. By default it bisects the doubles themselves.
   */
  default double quantile(double p) {
    return Bisection.quantile(this, p);
  }
}
