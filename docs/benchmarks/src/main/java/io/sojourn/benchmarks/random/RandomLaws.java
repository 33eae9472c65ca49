package io.sojourn.benchmarks.random;

import static io.sojourn.benchmarks.random.Dice.map;
import static io.sojourn.benchmarks.random.Dice.rate;
import static io.sojourn.benchmarks.random.Dice.time;
import static io.sojourn.benchmarks.random.Dice.with;

import java.util.List;

/** Draws distributions, in every way that a file can write them. */
final class RandomLaws {
  private RandomLaws() {}

  /**
   * Returns the law of a time with about that mean, which is exponential with the given
   * probability.
   */
  static String duration(Dice dice, double mean, double exponential) {
    if (dice.chance(exponential)) {
      return dice.chance(0.5) ? map("mean", time(mean)) : map("rate", rate(1 / mean));
    }
    return switch (dice.whole(0, 9)) {
      case 0, 1, 2, 3 -> phased(dice, mean);
      case 4, 5 -> onPoints(dice, mean);
      case 6, 7, 8 -> smooth(dice, mean);
      default -> composed(dice, mean);
    };
  }

  /** Returns the law of a whole number with a whole mean. */
  static String count(Dice dice, int mean) {
    return dice.pick(
        law("poisson", "mean", mean),
        law("geometric", "min", mean > 1 ? dice.whole(0, 1) : 0, "mean", mean),
        law("binomial", "p", 0.5, "trials", 2 * mean),
        law("discrete-uniform", "min", 0, "max", 2 * mean),
        law("negative-binomial", "mean", mean, "variance", 2.5 * mean),
        law("deterministic", "mean", mean),
        law("empirical", "values", List.of(mean - 1, mean, mean, mean + 1)),
        law("discrete", "probabilities", "[0.75, 0.25]", "values", List.of(0, 4 * mean)));
  }

  static String law(String name, Object... parameters) {
    return "{distribution: " + name + ", " + map(parameters).substring(1);
  }

  private static String phased(Dice dice, double mean) {
    return switch (dice.whole(0, 6)) {
      case 0, 1 -> law("erlang", "k", dice.whole(1, 4), "mean", time(mean));
      case 2 -> law("hyperexponential", "scv", dice.between(1.1, 8), "mean", time(mean));
      case 3 ->
          law(
              "hyperexponential",
              "probabilities",
              "[0.8, 0.2]",
              "rates",
              List.of(rate(2 / mean), rate(1 / (3 * mean))));
      case 4 -> law("hypoexponential", "rates", List.of(rate(4 / mean), rate(4 / (3 * mean))));
      case 5 -> law("gamma", "shape", 2, "scale", time(mean / 2));
      default ->
          law(
              "phase-type",
              "initial",
              dice.pick("[1, 0]", "[0.4, 0.6]"),
              "generator",
              List.of(
                  List.of(rate(-2 / mean), rate(1 / mean)),
                  List.of(rate(0.5 / mean), rate(-1.5 / mean))));
    };
  }

  private static String onPoints(Dice dice, double mean) {
    return switch (dice.whole(0, 5)) {
      case 0, 1, 2 -> law("deterministic", "mean", time(mean));
      case 3 ->
          law("discrete", "probabilities", "[0.5, 0.5]", "values", List.of(0, time(2 * mean)));
      case 4 -> law("empirical", "values", List.of(time(mean / 2), time(mean), time(1.5 * mean)));
      default -> with(count(dice, 2), "times", time(mean / 2));
    };
  }

  private static String smooth(Dice dice, double mean) {
    double tail = dice.pickNumber(1.5, 2.5, 6.5);
    return dice.pick(
        law("gamma", "scv", dice.pickNumber(0.01, 0.3, 0.5, 1, 2.5, 9), "mean", time(mean)),
        law("lognormal", "sd", time(mean * dice.between(0.1, 1.5)), "mean", time(mean)),
        law("lognormal", "mu", -0.125, "sigma", 0.5, "times", time(mean)),
        law("weibull", "scv", dice.between(0.02, 4), "mean", time(mean)),
        law("normal", "mean", time(mean), "sd", time(mean / 3), "min", 0),
        law("uniform", "min", time(mean / 2), "max", time(1.5 * mean)),
        law("triangular", "min", 0, "mode", time(mean / 2), "max", time(2.5 * mean)),
        law("pareto", "shape", tail, "min", time(mean * (tail - 1) / tail)),
        law("general", "scv", dice.pickNumber(0, 0.5, 1, 3), "mean", time(mean)));
  }

  private static String composed(Dice dice, double mean) {
    return switch (dice.whole(0, 2)) {
      case 0 -> law("exponential", "mean", time(mean / 2), "plus", time(mean / 2));
      case 1 ->
          law(
              "mixture",
              "probabilities",
              "[0.5, 0.5]",
              "of",
              List.of(duration(dice, mean / 2, 0.5), duration(dice, 1.5 * mean, 0.5)));
      default ->
          law(
              "sum",
              "of",
              List.of(duration(dice, mean / 4, 0.5), duration(dice, 0.75 * mean, 0.5)));
    };
  }
}
