package io.sojourn.distributions.kinds;

import io.sojourn.distributions.DiscreteUniform;
import io.sojourn.random.RandomVariable;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import java.util.List;

/** Reads {@code distribution: discrete-uniform}. */
public final class DiscreteUniformKind extends LawKind {
  /** Creates the kind. */
  public DiscreteUniformKind() {
    super("discrete-uniform", "Consecutive whole numbers, with equal chances.");
  }

  @Override
  public List<Key> keys() {
    return List.of(number("min", "The least value."), number("max", "The greatest value."));
  }

  @Override
  public RandomVariable read(Field law) {
    return DiscreteUniform.between(law.get("min").integer(), law.get("max").integer());
  }
}
