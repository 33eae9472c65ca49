package io.sojourn.experiment;

import io.sojourn.result.Jackknife;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A quantile. Its interval is Woodruff's: that of the share at or below the estimate, mapped back
 * through the quantile function. Unlike the spread of the groups' own quantiles, this holds at
 * atoms too.
 */
final class QuantileTally extends Tally {
  private static final long serialVersionUID = 1;

  /**
   * On an atom the half-width can be 0, and a run stops at the first round in which it is. So that
   * is held to three standard errors and not to two.
   */
  private static final double ON_AN_ATOM = 1.5;

  private final double level;
  private final Histogram histogram;

  QuantileTally(double level, Histogram histogram) {
    this.level = level;
    this.histogram = histogram;
  }

  @Override
  public void add(double value, double weight) {
    if (weight > 0) {
      histogram.add(value, weight);
    }
  }

  @Override
  public double value() {
    return histogram.quantiles().applyAsDouble(level);
  }

  @Override
  public double weight() {
    return histogram.weight();
  }

  @Override
  Tally emptyCopy() {
    return new QuantileTally(level, histogram.emptyCopy());
  }

  @Override
  void clear() {
    histogram.clear();
  }

  @Override
  void merge(Tally other) {
    histogram.merge(((QuantileTally) other).histogram);
  }

  @Override
  void drain(Tally other) {
    histogram.drain(((QuantileTally) other).histogram);
  }

  @Override
  Estimate estimate(List<Tally> groups, Doubt doubt) {
    Histogram all = ((QuantileTally) pooled(groups)).histogram;
    DoubleUnaryOperator quantile = all.quantiles();
    double value = quantile.applyAsDouble(level);
    Jackknife atMost = shares(groups, value);
    double spread = Math.max(atMost.halfWidth(), shares(groups, Math.nextDown(value)).halfWidth());
    boolean stepped =
        all.weightUpTo(value) - all.weightUpTo(Math.nextDown(value)) > spread * all.weight() / 2;
    double margin = stepped ? ON_AN_ATOM * spread : spread;
    double centre = DoubleStream.of(atMost.leaveOneOut()).average().orElseThrow();
    double[] without =
        DoubleStream.of(atMost.leaveOneOut())
            .map(share -> quantile.applyAsDouble(level + centre - share))
            .toArray();
    boolean beyondData =
        Math.min(level, 1 - level) * all.count() < Intervals.UNSEEN || Double.isNaN(margin);
    double halfWidth =
        beyondData
            ? Double.POSITIVE_INFINITY
            : Math.max(
                quantile.applyAsDouble(level + margin) - value,
                value - quantile.applyAsDouble(level - margin));
    // What wider cells would change shows what these ones may hide.
    double graininess = all.coarser().quantiles().applyAsDouble(level) - value;
    return new Estimate(
        Intervals.answer(value, Math.hypot(halfWidth, graininess), Intervals.jackknife(without)),
        stepped && halfWidth < Double.POSITIVE_INFINITY);
  }

  private static Jackknife shares(List<Tally> groups, double value) {
    List<Tally> shares = new ArrayList<>();
    for (Tally group : groups) {
      Tally share = Tally.share();
      share.addRatio(((QuantileTally) group).histogram.weightUpTo(value), group.weight());
      shares.add(share);
    }
    return Tally.share().jackknife(shares);
  }
}
