package io.sojourn.distributions.kinds;

import io.sojourn.distributions.General;
import io.sojourn.random.RandomVariable;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import io.sojourn.spec.Moments;
import java.util.List;

/** Reads {@code distribution: general}. */
public final class GeneralKind extends LawKind {
  /** Creates the kind. */
  public GeneralKind() {
    super("general", "A time known by its mean and spread only.");
  }

  @Override
  public List<Key> keys() {
    return Moments.MEAN_AND_SPREAD;
  }

  @Override
  public RandomVariable read(Field law) {
    return General.withMeanAndScv(Moments.mean(law), scv(law));
  }
}
