package io.sojourn.distributions.kinds;

import io.sojourn.distributions.Weibull;
import io.sojourn.random.RandomVariable;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import io.sojourn.spec.Moments;
import java.util.List;

/** Reads {@code distribution: weibull}. */
public final class WeibullKind extends LawKind {
  /** Creates the kind. */
  public WeibullKind() {
    super("weibull", "A time whose hazard rises or falls as a power.");
  }

  @Override
  public List<Key> keys() {
    return Key.join(
        Moments.MEAN_AND_SPREAD,
        alternative("shape", "The shape, instead of the moments."),
        alternative("scale", "The scale, instead of the moments."));
  }

  @Override
  public RandomVariable read(Field law) {
    return isGivenBy(law, "shape", "scale")
        ? Weibull.withShapeAndScale(pure(law.get("shape")), law.get("scale").duration())
        : byMoments(law, Weibull::withMeanAndScv);
  }
}
