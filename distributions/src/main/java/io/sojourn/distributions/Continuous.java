package io.sojourn.distributions;

import io.sojourn.expression.Range;
import org.apache.commons.statistics.distribution.ContinuousDistribution;

/** A law with a density, whose probabilities come from Commons Statistics. */
abstract class Continuous extends Parametric {
  private final ContinuousDistribution law;

  Continuous(ContinuousDistribution law) {
    this.law = law;
  }

  @Override
  public double cdf(double x) {
    return law.cumulativeProbability(x);
  }

  @Override
  public double tail(double x) {
    return law.survivalProbability(x);
  }

  @Override
  public double density(double x) {
    return law.density(x);
  }

  @Override
  public double mean() {
    return law.getMean();
  }

  @Override
  public double variance() {
    return law.getVariance();
  }

  @Override
  public Range support() {
    return new Range(law.getSupportLowerBound(), law.getSupportUpperBound());
  }

  @Override
  public double quantile(double p) {
    return p <= 0.5
        ? law.inverseCumulativeProbability(Math.max(0, p))
        : law.inverseSurvivalProbability(Math.max(0, 1 - p));
  }
}
