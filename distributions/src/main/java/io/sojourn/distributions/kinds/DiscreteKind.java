package io.sojourn.distributions.kinds;

import io.sojourn.distributions.Discrete;
import io.sojourn.random.RandomVariable;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import io.sojourn.spec.Shapes;
import java.util.List;

/** Reads {@code distribution: discrete}. */
public final class DiscreteKind extends LawKind {
  /** Creates the kind. */
  public DiscreteKind() {
    super("discrete", "Listed values with their probabilities.");
  }

  @Override
  public List<Key> keys() {
    return List.of(
        Key.required("values", Shapes.NUMBERS, "The possible values."),
        Key.required("probabilities", Shapes.NUMBERS, "The chance of each value."));
  }

  @Override
  public RandomVariable read(Field law) {
    return Discrete.of(
        each(law.get("values"), Field::signedDuration), probabilities(law.get("probabilities")));
  }
}
