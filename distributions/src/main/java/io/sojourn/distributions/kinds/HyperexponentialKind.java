package io.sojourn.distributions.kinds;

import io.sojourn.distributions.Hyperexponential;
import io.sojourn.random.RandomVariable;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import io.sojourn.spec.Moments;
import io.sojourn.spec.Shapes;
import java.util.List;

/** Reads {@code distribution: hyperexponential}. */
public final class HyperexponentialKind extends LawKind {
  /** Creates the kind. */
  public HyperexponentialKind() {
    super("hyperexponential", "One of several exponential times, chosen at random.");
  }

  @Override
  public List<Key> keys() {
    return Key.join(
        Moments.MEAN_AND_SPREAD,
        Key.optional("probabilities", Shapes.NUMBERS, "The chance of each phase."),
        Key.optional("rates", Shapes.NUMBERS, "The rate of each phase."));
  }

  @Override
  public RandomVariable read(Field law) {
    return isGivenBy(law, "probabilities", "rates")
        ? Hyperexponential.of(
            probabilities(law.get("probabilities")), each(law.get("rates"), Field::rate))
        : Hyperexponential.withMeanAndScv(Moments.mean(law), scv(law));
  }
}
