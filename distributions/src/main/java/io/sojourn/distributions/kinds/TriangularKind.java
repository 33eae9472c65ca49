package io.sojourn.distributions.kinds;

import io.sojourn.distributions.Deterministic;
import io.sojourn.distributions.Triangular;
import io.sojourn.random.RandomVariable;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import java.util.List;

/** Reads {@code distribution: triangular}. */
public final class TriangularKind extends LawKind {
  /** Creates the kind. */
  public TriangularKind() {
    super("triangular", "A least, a most likely and a greatest value.");
  }

  @Override
  public List<Key> keys() {
    return List.of(
        number("min", "The least value."),
        number("max", "The greatest value."),
        number("mode", "The most likely value."));
  }

  @Override
  public RandomVariable read(Field law) {
    double min = law.get("min").signedDuration();
    double mode = law.get("mode").signedDuration();
    double max = law.get("max").signedDuration();
    return min == max && mode == min ? Deterministic.of(min) : Triangular.of(min, mode, max);
  }
}
