package io.sojourn.distributions.kinds;

import io.sojourn.distributions.Mixture;
import io.sojourn.random.RandomVariable;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import io.sojourn.spec.Shapes;
import java.util.List;

/** Reads {@code distribution: mixture}. */
public final class MixtureKind extends LawKind {
  /** Creates the kind. */
  public MixtureKind() {
    super("mixture", "One of several laws, chosen at random.");
  }

  @Override
  public List<Key> keys() {
    return List.of(
        Key.required("probabilities", Shapes.NUMBERS, "The chance of each law."),
        Key.required("of", Shapes.listOf(Shapes.LAW), "The laws."));
  }

  @Override
  public RandomVariable read(Field law) {
    return Mixture.of(
        probabilities(law.get("probabilities")),
        law.get("of").items().stream().map(Field::law).toList());
  }
}
