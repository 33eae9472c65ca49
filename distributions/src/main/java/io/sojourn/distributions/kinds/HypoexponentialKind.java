package io.sojourn.distributions.kinds;

import io.sojourn.distributions.Hypoexponential;
import io.sojourn.random.RandomVariable;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import io.sojourn.spec.Shapes;
import java.util.List;

/** Reads {@code distribution: hypoexponential}. */
public final class HypoexponentialKind extends LawKind {
  /** Creates the kind. */
  public HypoexponentialKind() {
    super("hypoexponential", "Exponential phases, one after another.");
  }

  @Override
  public List<Key> keys() {
    return List.of(Key.required("rates", Shapes.NUMBERS, "The rate of each phase."));
  }

  @Override
  public RandomVariable read(Field law) {
    return Hypoexponential.withRates(each(law.get("rates"), Field::rate));
  }
}
