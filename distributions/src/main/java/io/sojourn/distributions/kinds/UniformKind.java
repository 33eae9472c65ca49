package io.sojourn.distributions.kinds;

import io.sojourn.distributions.Deterministic;
import io.sojourn.distributions.Uniform;
import io.sojourn.random.RandomVariable;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import java.util.List;

/** Reads {@code distribution: uniform}. */
public final class UniformKind extends LawKind {
  /** Creates the kind. */
  public UniformKind() {
    super("uniform", "Any value of an interval, with equal chances.");
  }

  @Override
  public List<Key> keys() {
    return List.of(number("min", "The least value."), number("max", "The greatest value."));
  }

  @Override
  public RandomVariable read(Field law) {
    double min = law.get("min").signedDuration();
    double max = law.get("max").signedDuration();
    return min == max ? Deterministic.of(min) : Uniform.between(min, max);
  }
}
