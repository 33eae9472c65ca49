package io.sojourn.experiment;

import java.util.List;

/**
 * A ratio of two sums. Pooling the sums, and not the ratios, keeps short replications from biasing
 * it.
 */
final class MeanTally extends Tally {
  private static final long serialVersionUID = 1;

  private final boolean share;
  private final double scale;
  private double total;
  private double weight;
  private double stretchTotal;
  private double stretchWeight;

  MeanTally(boolean share, double scale) {
    this.share = share;
    this.scale = scale;
  }

  @Override
  public void add(double value, double weight) {
    if (weight > 0) {
      addRatio(value * weight, weight);
    }
  }

  @Override
  public void addRatio(double numerator, double denominator) {
    total += numerator;
    weight += denominator;
    stretchTotal += numerator;
    stretchWeight += denominator;
  }

  @Override
  public double value() {
    return weight > 0 ? total / weight : Double.NaN;
  }

  @Override
  public double weight() {
    return weight;
  }

  @Override
  Tally emptyCopy() {
    return new MeanTally(share, scale);
  }

  @Override
  void clear() {
    total = 0;
    weight = 0;
  }

  @Override
  void merge(Tally other) {
    addRatio(((MeanTally) other).total, other.weight());
  }

  @Override
  double closeStretch() {
    double value = stretchWeight > 0 ? stretchTotal / stretchWeight : Double.NaN;
    stretchTotal = 0;
    stretchWeight = 0;
    return value;
  }

  @Override
  Estimate estimate(List<Tally> groups, Doubt doubt) {
    double value = pooled(groups).value();
    double limit = share && value > 0.5 ? 1 : 0;
    return new Estimate(
        Intervals.guarded(value, limit, scale, groups, jackknife(groups), doubt), false);
  }
}
