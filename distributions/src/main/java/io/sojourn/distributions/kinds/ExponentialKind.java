package io.sojourn.distributions.kinds;

import io.sojourn.distributions.Exponential;
import io.sojourn.random.RandomVariable;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import io.sojourn.spec.Moments;
import java.util.List;

/** Reads {@code distribution: exponential}. */
public final class ExponentialKind extends LawKind {
  /** Creates the kind. */
  public ExponentialKind() {
    super("exponential", "The memoryless time.");
  }

  @Override
  public List<Key> keys() {
    return Moments.MEAN;
  }

  @Override
  public RandomVariable read(Field law) {
    return Exponential.withMean(Moments.mean(law));
  }
}
