package io.sojourn.distributions.fit;

import static java.lang.Math.exp;
import static java.lang.Math.log;

import io.sojourn.distributions.Binomial;
import io.sojourn.distributions.Deterministic;
import io.sojourn.distributions.DiscreteUniform;
import io.sojourn.distributions.Geometric;
import io.sojourn.distributions.Mixture;
import io.sojourn.distributions.NegativeBinomial;
import io.sojourn.distributions.Poisson;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;

/**
 * Fits laws on 0, 1, 2, and so on. Without censoring, each but the uniform one keeps the sample's
 * mean.
 */
final class CountFamilies {
  private static final int BINS = 1000;

  private static final Family POISSON =
      new Family(
          "poisson",
          0,
          p -> Poisson.withMean(exp(p[0])),
          p -> Written.of("poisson").with("mean", exp(p[0])));
  private static final Family GEOMETRIC =
      new Family(
          "geometric",
          0,
          p -> Geometric.fromZero(exp(p[0])),
          p -> Written.of("geometric").with("mean", exp(p[0])).with("min", 0));
  private static final Family FROM_ONE =
      new Family(
          "geometric",
          0,
          p -> Geometric.fromOne(1 + exp(p[0])),
          p -> Written.of("geometric").with("mean", 1 + exp(p[0])).with("min", 1));

  /** Takes the logarithms of the mean, and of the variance over the mean less 1. */
  private static final Family NEGATIVE_BINOMIAL =
      new Family(
          "negative-binomial",
          0,
          p -> NegativeBinomial.withMeanAndVariance(exp(p[0]), exp(p[0]) * (1 + exp(p[1]))),
          p ->
              Written.of("negative-binomial")
                  .with("mean", exp(p[0]))
                  .with("variance", exp(p[0]) * (1 + exp(p[1]))));

  private CountFamilies() {}

  /** Returns the fits to two or more distinct counts. */
  static List<Family.Member> fits(Tally data) {
    List<Family.Member> fits = new ArrayList<>(unbounded(data));
    if (data.min() >= 1) {
      fits.add(byMean(FROM_ONE, data, data.mean() - 1));
    }
    if (!data.isCensored()) {
      int min = (int) data.min();
      int max = (int) data.max();
      fits.add(
          Family.fixed(
                  "discrete-uniform",
                  2,
                  DiscreteUniform.between(min, max),
                  Written.of("discrete-uniform").with("min", min).with("max", max))
              .likeliest());
      binomial(data).ifPresent(fits::add);
    }
    if (data.min() == 0 && data.seen()[0] > 0 && data.max() > 1) {
      fits.addAll(intermittent(data));
    }
    return fits;
  }

  private static Tally bins(Tally data) {
    return data.size() <= BINS ? data : data.binned(BINS).map(Math::rint);
  }

  private static Family.Member byMean(Family family, Tally data, double mean) {
    return data.isCensored() ? family.search(bins(data), log(mean)) : family.likeliest(log(mean));
  }

  private static List<Family.Member> unbounded(Tally data) {
    double mean = data.mean();
    List<Family.Member> fits =
        new ArrayList<>(List.of(byMean(POISSON, data, mean), byMean(GEOMETRIC, data, mean)));
    double excess = data.variance() * (data.count() - 1) / data.count() / mean - 1;
    Tally bins = bins(data);
    if (data.isCensored()) {
      fits.add(NEGATIVE_BINOMIAL.search(bins, log(mean), 0));
    } else if (excess > 1e-3) {
      double[] found =
          Search.maximum(
              p -> NEGATIVE_BINOMIAL.likeliest(log(mean), p[0]).logLikelihood(bins),
              new double[] {log(excess)});
      fits.add(NEGATIVE_BINOMIAL.likeliest(log(mean), found[0]));
    }
    return fits;
  }

  /**
   * The likelihood has one peak in the number of trials, and one at infinity, which is Poisson,
   * unless the variance is below the mean.
   */
  private static Optional<Family.Member> binomial(Tally data) {
    double mean = data.mean();
    if (data.variance() * (data.count() - 1) / data.count() >= 0.999 * mean) {
      return Optional.empty();
    }
    Tally bins = bins(data);
    IntFunction<Family.Member> withTrials =
        trials ->
            new Family(
                    "binomial",
                    1,
                    p -> Binomial.of(trials, 1 / (1 + exp(-p[0]))),
                    p ->
                        Written.of("binomial")
                            .with("trials", trials)
                            .with("p", 1 / (1 + exp(-p[0]))))
                .likeliest(log(mean / (trials - mean)));
    int low = (int) data.max();
    for (int high = (int) Math.min(Integer.MAX_VALUE - 1, 1000 * data.max()); low < high; ) {
      int middle = low + (high - low) / 2;
      if (withTrials.apply(middle + 1).logLikelihood(bins)
          > withTrials.apply(middle).logLikelihood(bins)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return Optional.of(withTrials.apply(low));
  }

  /** A period has no demand, or else 1 plus a count. The two parts have separate likelihoods. */
  private static List<Family.Member> intermittent(Tally data) {
    double logOdds = log((double) data.seen()[0] / (data.count() - data.seen()[0]));
    Tally beyondOne = data.map(x -> x == 0 ? Double.NaN : x - 1);
    return beyondOne.seenCount() == 0
        ? List.of()
        : unbounded(beyondOne).stream()
            .map(
                size -> {
                  Family sizes = size.family();
                  Function<double[], double[]> shares =
                      p ->
                          new double[] {
                            1 / (1 + exp(-p[p.length - 1])), 1 / (1 + exp(p[p.length - 1]))
                          };
                  return new Family(
                          "intermittent " + sizes.name(),
                          0,
                          p ->
                              Mixture.of(
                                  shares.apply(p),
                                  List.of(Deterministic.of(0), sizes.law().apply(p).affine(1, 1))),
                          p ->
                              Written.of("mixture")
                                  .withProbabilities(shares.apply(p))
                                  .with(
                                      "of", List.of(0.0, sizes.written().apply(p).with("plus", 1))))
                      .likeliest(
                          DoubleStream.concat(
                                  DoubleStream.of(size.parameters()), DoubleStream.of(logOdds))
                              .toArray());
                })
            .toList();
  }
}
