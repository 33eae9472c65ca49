package io.sojourn.distributions.fit;

import static io.sojourn.distributions.fit.Written.time;
import static java.lang.Math.exp;
import static java.lang.Math.log;

import io.sojourn.distributions.ErlangLaw;
import io.sojourn.distributions.Exponential;
import io.sojourn.distributions.Gamma;
import io.sojourn.distributions.Hyperexponential;
import io.sojourn.distributions.Lognormal;
import io.sojourn.distributions.Normal;
import io.sojourn.distributions.Pareto;
import io.sojourn.distributions.Triangular;
import io.sojourn.distributions.Uniform;
import io.sojourn.distributions.Weibull;
import io.sojourn.random.RandomVariable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits the laws with a density and up to three parameters. A closed form uses every value, and a
 * search a thousand bins.
 */
final class ContinuousFamilies {
  private static final int BINS = 1000;

  private static final Family EXPONENTIAL =
      new Family(
          "exponential",
          0,
          p -> Exponential.withMean(exp(p[0])),
          p -> Written.of("exponential").with("mean", time(exp(p[0]))));
  private static final Family GAMMA = byMeanAndScv("gamma", Gamma::withMeanAndScv);
  private static final Family WEIBULL = byMeanAndScv("weibull", Weibull::withMeanAndScv);
  private static final Family LOGNORMAL = byMeanAndScv("lognormal", Lognormal::withMeanAndScv);
  private static final Family BALANCED =
      byMeanAndScv("hyperexponential", Hyperexponential::withMeanAndScv);

  private final Tally data;
  private final Tally bins;
  private final double mean;
  private final double scv;
  private final double sd;

  /** Takes two or more distinct values, which are all positive or include a negative one. */
  ContinuousFamilies(Tally data) {
    this.data = data;
    this.bins = data.binned(BINS);
    this.mean = data.exposurePerEvent();
    this.scv = data.scv();
    this.sd = Math.sqrt(data.variance());
  }

  private static Family byMeanAndScv(String name, BiFunction<Double, Double, RandomVariable> law) {
    return new Family(
        name,
        0,
        p -> law.apply(exp(p[0]), exp(p[1])),
        p -> Written.of(name).with("mean", time(exp(p[0]))).with("scv", exp(p[1])));
  }

  static Family.Member exponential(double mean) {
    return EXPONENTIAL.likeliest(log(mean));
  }

  /** Returns the fits; the exponential one has this mean. */
  List<Family.Member> fits(double exponentialMean) {
    List<Family.Member> fits = new ArrayList<>(normal().stream().toList());
    if (!data.isCensored()) {
      fits.addAll(bounded());
    }
    if (data.min() < 0) {
      return fits;
    }
    Family.Member gamma = GAMMA.search(bins, log(mean), log(scv));
    fits.addAll(
        List.of(
            exponential(exponentialMean),
            gamma,
            WEIBULL.search(bins, log(mean), log(scv)),
            lognormal(),
            pareto()));
    erlang(exp(-gamma.parameters()[1])).ifPresent(fits::add);
    if (!data.isCensored()) {
      Stream.of(GAMMA, LOGNORMAL, scv > 1 ? BALANCED : WEIBULL)
          .forEach(family -> fits.add(family.byMoments(log(mean), log(scv))));
    }
    return fits;
  }

  private Family.Member lognormal() {
    double mu = data.average(Math::log);
    double variance = data.average(x -> Math.pow(log(x) - mu, 2));
    double[] parameters = {mu + variance / 2, log(Math.expm1(variance))};
    boolean coarse = Math.min(sd / 3, data.min()) < data.step() / 2;
    return data.isCensored() || coarse
        ? LOGNORMAL.search(bins, parameters)
        : LOGNORMAL.likeliest(parameters);
  }

  /** Positive values get a law truncated at 0, which can serve as a time. */
  private Optional<Family.Member> normal() {
    boolean truncated = data.min() > 0;
    double center = data.mean();
    Function<double[], Normal> whole =
        p -> Normal.withMeanAndSd(center + sd * p[0], sd * exp(p[1]));
    Family family =
        new Family(
            "normal",
            0,
            p -> truncated ? whole.apply(p).above(0) : whole.apply(p),
            p -> {
              Written written =
                  Written.of("normal")
                      .with("mean", time(center + sd * p[0]))
                      .with("sd", time(sd * exp(p[1])));
              return truncated ? written.with("min", 0.0) : written;
            });
    // With its peak below 0 the law is all but exponential, and its mean and sd mislead.
    return Optional.of(family.search(bins, 0, 0))
        .filter(fit -> !truncated || center + sd * fit.parameters()[0] > 0);
  }

  /**
   * The likeliest ends are the extreme values, which lie inside the true ones. Each is moved out by
   * the expected gap.
   */
  private List<Family.Member> bounded() {
    double width = data.max() - data.min();
    double lowest = data.min() > 0 ? 0 : Double.NEGATIVE_INFINITY;
    double min = Math.max(lowest, data.min() - width / (data.count() - 1));
    double max = data.max() + width / (data.count() - 1);
    Family uniform =
        Family.fixed(
            "uniform",
            2,
            Uniform.between(min, max),
            Written.of("uniform").with("min", time(min)).with("max", time(max)));
    Function<double[], Triangular> law =
        p -> {
          double low = Math.max(lowest, data.min() - width * exp(p[0]));
          double high = data.max() + width * exp(p[1]);
          return Triangular.of(low, low + (high - low) / (1 + exp(-p[2])), high);
        };
    Family triangular =
        new Family(
            "triangular",
            0,
            law::apply,
            p ->
                Written.of("triangular")
                    .with("min", time(law.apply(p).support().low()))
                    .with("mode", time(law.apply(p).mode()))
                    .with("max", time(law.apply(p).support().high())));
    double mode = Math.max(0.05, Math.min(0.95, 3 * (mean - data.min()) / width - 1));
    return List.of(uniform.likeliest(), triangular.search(bins, -3, -3, log(mode / (1 - mode))));
  }

  private Family.Member pareto() {
    double least =
        IntStream.range(0, data.size())
            .filter(i -> data.seen()[i] > 0)
            .mapToDouble(i -> data.values()[i])
            .findFirst()
            .orElseThrow();
    double shape =
        data.seenCount() / (data.count() * data.average(x -> log(Math.max(1, x / least))));
    double min = least * exp(-1 / (data.count() * shape));
    return new Family(
            "pareto",
            1,
            p -> Pareto.withShapeAndMin(exp(p[0]), min),
            p -> Written.of("pareto").with("shape", exp(p[0])).with("min", time(min)))
        .likeliest(log(shape));
  }

  /**
   * The likeliest k is a neighbour of the likeliest gamma shape. One phase is the exponential fit.
   */
  private Optional<Family.Member> erlang(double shape) {
    return IntStream.of((int) Math.floor(shape), (int) Math.ceil(shape))
        .filter(k -> k >= 1 && k <= 1000)
        .mapToObj(
            k -> {
              Family family =
                  new Family(
                      "erlang",
                      1,
                      p -> ErlangLaw.withMean(k, exp(p[0])),
                      p -> Written.of("erlang").with("k", k).with("mean", time(exp(p[0]))));
              return data.isCensored()
                  ? family.search(bins, log(mean))
                  : family.likeliest(log(mean));
            })
        .max(Comparator.comparingDouble(fit -> fit.logLikelihood(bins)))
        .filter(fit -> !fit.law().isExponential());
  }
}
