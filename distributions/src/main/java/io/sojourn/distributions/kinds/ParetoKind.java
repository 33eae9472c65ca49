package io.sojourn.distributions.kinds;

import io.sojourn.distributions.Pareto;
import io.sojourn.random.RandomVariable;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import java.util.List;

/** Reads {@code distribution: pareto}. */
public final class ParetoKind extends LawKind {
  /** Creates the kind. */
  public ParetoKind() {
    super("pareto", "A time with a power tail.");
  }

  @Override
  public List<Key> keys() {
    return List.of(
        number("shape", "The power at which the tail falls."), number("min", "The least value."));
  }

  @Override
  public RandomVariable read(Field law) {
    return Pareto.withShapeAndMin(pure(law.get("shape")), law.get("min").duration());
  }
}
