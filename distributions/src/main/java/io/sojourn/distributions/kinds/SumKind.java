package io.sojourn.distributions.kinds;

import io.sojourn.distributions.Sum;
import io.sojourn.random.RandomVariable;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import io.sojourn.spec.Shapes;
import java.util.List;

/** Reads {@code distribution: sum}. */
public final class SumKind extends LawKind {
  /** Creates the kind. */
  public SumKind() {
    super("sum", "The sum of independent laws.");
  }

  @Override
  public List<Key> keys() {
    return List.of(Key.required("of", Shapes.listOf(Shapes.LAW), "The laws that are added."));
  }

  @Override
  public RandomVariable read(Field law) {
    return Sum.of(law.get("of").items().stream().map(Field::law).toList());
  }
}
