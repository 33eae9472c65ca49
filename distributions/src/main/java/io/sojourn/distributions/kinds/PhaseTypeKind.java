package io.sojourn.distributions.kinds;

import io.sojourn.distributions.PhaseType;
import io.sojourn.random.RandomVariable;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import io.sojourn.spec.Shapes;
import java.util.List;

/** Reads {@code distribution: phase-type}. */
public final class PhaseTypeKind extends LawKind {
  /** Creates the kind. */
  public PhaseTypeKind() {
    super("phase-type", "The time until a Markov chain ends.");
  }

  @Override
  public List<Key> keys() {
    return List.of(
        Key.required("initial", Shapes.NUMBERS, "The chance of starting in each phase."),
        Key.required(
            "generator",
            Shapes.listOf(Shapes.NUMBERS),
            "The rates between phases; a row falls short of 0 by its rate of ending."));
  }

  @Override
  public RandomVariable read(Field law) {
    return PhaseType.of(
        probabilities(law.get("initial")),
        law.get("generator").items().stream()
            .map(row -> each(row, PhaseTypeKind::signedRate))
            .toArray(double[][]::new));
  }

  private static double signedRate(Field entry) {
    return entry.literal().timePower() > 0 ? entry.rate() : entry.number();
  }
}
