package io.sojourn.distributions.kinds;

import io.sojourn.distributions.ErlangLaw;
import io.sojourn.random.RandomVariable;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import io.sojourn.spec.Moments;
import java.util.List;

/** Reads {@code distribution: erlang}. */
public final class ErlangKind extends LawKind {
  /** Creates the kind. */
  public ErlangKind() {
    super("erlang", "The sum of k exponential phases of one rate.");
  }

  @Override
  public List<Key> keys() {
    return Key.join(Moments.MEAN, number("k", "The number of phases."));
  }

  @Override
  public RandomVariable read(Field law) {
    return ErlangLaw.withMean(law.get("k").integer(), Moments.mean(law));
  }
}
