package io.sojourn.distributions.kinds;

import io.sojourn.distributions.Deterministic;
import io.sojourn.random.RandomVariable;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import io.sojourn.spec.Moments;
import java.util.List;

/** Reads {@code distribution: deterministic}. */
public final class DeterministicKind extends LawKind {
  /** Creates the kind. */
  public DeterministicKind() {
    super("deterministic", "A constant.");
  }

  @Override
  public List<Key> keys() {
    return Moments.MEAN;
  }

  @Override
  public RandomVariable read(Field law) {
    return Deterministic.of(Moments.mean(law));
  }
}
