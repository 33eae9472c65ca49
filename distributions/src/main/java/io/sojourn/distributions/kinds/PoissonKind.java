package io.sojourn.distributions.kinds;

import io.sojourn.distributions.Poisson;
import io.sojourn.random.RandomVariable;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import io.sojourn.spec.Moments;
import java.util.List;

/** Reads {@code distribution: poisson}. */
public final class PoissonKind extends LawKind {
  /** Creates the kind. */
  public PoissonKind() {
    super("poisson", "The count of independent rare events.");
  }

  @Override
  public List<Key> keys() {
    return Moments.MEAN;
  }

  @Override
  public RandomVariable read(Field law) {
    law.find("mean").ifPresent(LawKind::pure);
    return Poisson.withMean(Moments.mean(law));
  }
}
