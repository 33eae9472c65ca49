package io.sojourn.distributions.kinds;

import io.sojourn.distributions.Gamma;
import io.sojourn.random.RandomVariable;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import io.sojourn.spec.Moments;
import java.util.List;

/** Reads {@code distribution: gamma}. */
public final class GammaKind extends LawKind {
  /** Creates the kind. */
  public GammaKind() {
    super("gamma", "A time of any mean and spread, with an exponential tail.");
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
        ? Gamma.withShapeAndScale(pure(law.get("shape")), law.get("scale").duration())
        : byMoments(law, Gamma::withMeanAndScv);
  }
}
