package io.sojourn.distributions.kinds;

import io.sojourn.distributions.Binomial;
import io.sojourn.random.RandomVariable;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import java.util.List;

/** Reads {@code distribution: binomial}. */
public final class BinomialKind extends LawKind {
  /** Creates the kind. */
  public BinomialKind() {
    super("binomial", "The count of successes in independent trials.");
  }

  @Override
  public List<Key> keys() {
    return List.of(
        number("trials", "The number of trials."),
        number("p", "The chance that a trial succeeds."));
  }

  @Override
  public RandomVariable read(Field law) {
    return Binomial.of(law.get("trials").integer(), pure(law.get("p")));
  }
}
