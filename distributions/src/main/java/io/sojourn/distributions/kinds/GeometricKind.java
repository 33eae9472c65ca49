package io.sojourn.distributions.kinds;

import io.sojourn.distributions.Geometric;
import io.sojourn.random.RandomVariable;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import io.sojourn.spec.Moments;
import java.util.List;

/** Reads {@code distribution: geometric}. */
public final class GeometricKind extends LawKind {
  /** Creates the kind. */
  public GeometricKind() {
    super("geometric", "The memoryless count, from 0 or from 1.");
  }

  @Override
  public List<Key> keys() {
    return Key.join(Moments.MEAN, number("min", "The least value: 0 or 1."));
  }

  @Override
  public RandomVariable read(Field law) {
    law.find("mean").ifPresent(LawKind::pure);
    Field min = law.get("min");
    return switch (min.integer()) {
      case 0 -> Geometric.fromZero(Moments.mean(law));
      case 1 -> Geometric.fromOne(Moments.mean(law));
      default ->
          throw min.error("`min` is " + min + ". Give 0 or 1; `plus` shifts the law further.");
    };
  }
}
