package io.sojourn.spec;

import java.util.List;

/** The keys for a mean and a spread, which every distribution spells in the same ways. */
public final class Moments {
  /** {@code mean}, or {@code rate}. */
  public static final List<Key> MEAN =
      List.of(
          Key.optional("mean", Shapes.NUMBER, "The mean."),
          Key.optional("rate", Shapes.NUMBER, "One over the mean."));

  /** Those, and one of {@code scv}, {@code sd} and {@code variance}. */
  public static final List<Key> MEAN_AND_SPREAD =
      Key.join(
          MEAN,
          Key.optional("scv", Shapes.NUMBER, "The variance over the squared mean."),
          Key.optional("sd", Shapes.NUMBER, "The standard deviation."),
          Key.optional("variance", Shapes.NUMBER, "The variance."));

  private Moments() {}

  /** Reads the mean, which may have any sign if given as such. */
  public static double mean(Field law) {
    Field given = law.oneOf("mean", "rate");
    if (given.key().equals("mean")) {
      return given.signedDuration();
    }
    if (given.rate() == 0) {
      throw given.error("`rate` is 0. Give a positive one.");
    }
    return 1 / given.rate();
  }

  /** Reads the variance. */
  public static double variance(Field law) {
    Field given = law.oneOf("scv", "sd", "variance");
    return switch (given.key()) {
      case "scv" -> given.amount() * mean(law) * mean(law);
      case "sd" -> given.duration() * given.duration();
      default -> given.amount();
    };
  }

  /** Reads the squared coefficient of variation. */
  public static double scv(Field law) {
    Field given = law.oneOf("scv", "sd", "variance");
    return given.key().equals("scv") ? given.amount() : variance(law) / (mean(law) * mean(law));
  }

  /** Tells whether a spread is given. */
  public static boolean hasSpread(Field law) {
    return law.has("scv") || law.has("sd") || law.has("variance");
  }
}
