package io.sojourn.distributions.kinds;

import io.sojourn.distributions.Lognormal;
import io.sojourn.random.RandomVariable;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import io.sojourn.spec.Moments;
import java.util.List;

/** Reads {@code distribution: lognormal}. */
public final class LognormalKind extends LawKind {
  /** Creates the kind. */
  public LognormalKind() {
    super("lognormal", "A time whose logarithm is normal.");
  }

  @Override
  public List<Key> keys() {
    return Key.join(
        Moments.MEAN_AND_SPREAD,
        alternative("mu", "The mean of the logarithm."),
        alternative("sigma", "The standard deviation of the logarithm."));
  }

  @Override
  public RandomVariable read(Field law) {
    return isGivenBy(law, "mu", "sigma")
        ? Lognormal.withMuAndSigma(pure(law.get("mu")), pure(law.get("sigma")))
        : byMoments(law, Lognormal::withMeanAndScv);
  }
}
