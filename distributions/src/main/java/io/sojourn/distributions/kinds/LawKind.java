package io.sojourn.distributions.kinds;

import io.sojourn.distributions.Deterministic;
import io.sojourn.random.RandomVariable;
import io.sojourn.spec.DistributionKind;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import io.sojourn.spec.Moments;
import io.sojourn.spec.Shapes;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/** What the kinds share: a name, and the reading of parameters with the right dimension. */
abstract class LawKind implements DistributionKind {
  private final String name;
  private final String description;

  LawKind(String name, String description) {
    this.name = name;
    this.description = description;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  static Key number(String name, String description) {
    return Key.required(name, Shapes.NUMBER, description);
  }

  static Key alternative(String name, String description) {
    return Key.optional(name, Shapes.NUMBER, description);
  }

  /** Reads a number that can have no unit. */
  static double pure(Field number) {
    if (number.literal().timePower() != 0) {
      throw number.error(
          "`" + number.key() + "` is " + number + ", but has no unit. Give a bare number.");
    }
    return number.number();
  }

  static double[] each(Field list, ToDoubleFunction<Field> reader) {
    return list.items().stream().mapToDouble(reader).toArray();
  }

  static double[] probabilities(Field list) {
    each(list, LawKind::pure);
    return each(list, Field::probability);
  }

  static double variance(Field law) {
    law.find("scv").ifPresent(LawKind::pure);
    return Moments.variance(law);
  }

  /** Reads the scv of a law that is positive, unless it is constant. */
  static double scv(Field law) {
    if (variance(law) == 0 && !law.has("scv")) {
      return 0;
    }
    if (Moments.mean(law) <= 0 && !(law.has("scv") && Moments.scv(law) == 0)) {
      throw law.get("mean").error("`mean` is " + law.get("mean") + ". Give a positive number.");
    }
    return Moments.scv(law);
  }

  /**
   * Makes a law from its mean and scv. With no spread it is a constant, so that a sweep can start
   * at 0.
   */
  static RandomVariable byMoments(Field law, BiFunction<Double, Double, RandomVariable> factory) {
    return scv(law) == 0
        ? Deterministic.of(Moments.mean(law))
        : factory.apply(Moments.mean(law), scv(law));
  }

  /**
   * Tells whether a law is given by its own two parameters, and not by its moments. It cannot be
   * both.
   */
  static boolean isGivenBy(Field law, String first, String second) {
    Optional<Field> moment =
        Moments.MEAN_AND_SPREAD.stream().flatMap(key -> law.find(key.name()).stream()).findFirst();
    if (moment.isPresent() == (law.has(first) || law.has(second))) {
      throw moment
          .orElse(law)
          .error(
              "the "
                  + law.get("distribution").text()
                  + " law takes either `mean` and `scv`, or `"
                  + first
                  + "` and `"
                  + second
                  + "`. Give one of the two pairs.");
    }
    return moment.isEmpty();
  }
}
