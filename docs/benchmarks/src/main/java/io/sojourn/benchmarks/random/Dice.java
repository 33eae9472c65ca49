package io.sojourn.benchmarks.random;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded choices, and the pieces of a model file that all kinds share. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  int whole(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  double pickNumber(double... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Returns a number of three digits whose logarithm is uniform. */
  double between(double least, double most) {
    double value = least * Math.pow(most / least, random.nextDouble());
    return BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
  }

  /** Returns a load: mostly a usual one, else one near 0 or near 1. */
  double load() {
    return chance(0.8)
        ? between(0.15, 0.85)
        : pickNumber(1e-9, 1e-6, 1e-3, 0.02, 0.95, 0.99, 0.9999, 0.999999);
  }

  /** Returns a mean near 1, or now and then far from it. */
  double mean() {
    return chance(0.93) ? between(0.3, 3) : between(1e-5, 1e3);
  }

  /** Returns a time to hold a quantity against. Its odd digits keep it off the atoms of a law. */
  String threshold() {
    return time(between(0.05, 12) * 1.0001237);
  }

  static String time(double amount) {
    return amount + " * u";
  }

  static String rate(double amount) {
    return amount + " / u";
  }

  /** Returns the items 0 to {@code count - 1}, with commas between them. */
  static String each(int count, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(", "));
  }

  /** Returns the law of a time, which is exponential with the given probability. */
  String law(double mean, double exponential) {
    String ofMean = ", mean: " + time(mean);
    if (chance(exponential)) {
      return "{distribution: exponential" + ofMean + "}";
    }
    return "{distribution: "
        + switch (whole(0, 16)) {
          case 0, 1, 2 -> "erlang, k: " + whole(1, 4) + ofMean;
          case 3, 4 -> "hyperexponential, scv: " + between(1.1, 12) + ofMean;
          case 5, 6 -> "deterministic" + ofMean;
          case 7 -> "gamma, scv: " + pickNumber(0.01, 0.3, 0.5, 1, 2.5, 9) + ofMean;
          case 8 -> pick("lognormal", "weibull") + ", scv: " + between(0.02, 4) + ofMean;
          case 9 -> "uniform, min: " + time(mean / 2) + ", max: " + time(1.5 * mean);
          case 10 -> "triangular, min: 0, mode: " + time(mean) + ", max: " + time(2 * mean);
          case 11 ->
              "hypoexponential, rates: [" + rate(4 / mean) + ", " + rate(4 / (3 * mean)) + "]";
          case 12 ->
              "discrete, values: ["
                  + pick("0, " + time(2 * mean), time(mean / 2) + ", " + time(1.5 * mean))
                  + "], probabilities: [0.5, 0.5]";
          case 13 -> {
            double shape = pickNumber(1.5, 2.5, 4.5);
            yield "pareto, shape: " + shape + ", min: " + time(mean * (shape - 1) / shape);
          }
          case 14 -> "exponential, mean: " + time(mean / 2) + ", plus: " + time(mean / 2);
          case 15 -> "general, scv: " + pickNumber(0, 0.5, 1, 3) + ofMean;
          default ->
              pick(
                  "mixture, probabilities: [0.5, 0.5], of: ["
                      + law(mean / 2, 0.6)
                      + ", "
                      + law(1.5 * mean, 0.6)
                      + "]",
                  "sum, of: [" + law(mean / 4, 0.6) + ", " + law(0.75 * mean, 0.6) + "]");
        }
        + "}";
  }

  /** Returns the law of a whole number with a whole mean. */
  String count(int mean) {
    return "{distribution: "
        + pick(
            "poisson, mean: " + mean,
            "geometric, min: 0, mean: " + mean,
            "binomial, p: 0.5, trials: " + 2 * mean,
            "discrete-uniform, min: 0, max: " + 2 * mean,
            "negative-binomial, mean: " + mean + ", variance: " + 2.5 * mean,
            "deterministic, mean: " + mean,
            "discrete, probabilities: [0.75, 0.25], values: [0, " + 4 * mean + "]")
        + "}";
  }
}
