package io.sojourn.distributions.kinds;

import io.sojourn.distributions.Deterministic;
import io.sojourn.distributions.Normal;
import io.sojourn.random.RandomVariable;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import io.sojourn.spec.Moments;
import java.util.List;
import java.util.Optional;

/** Reads {@code distribution: normal}. */
public final class NormalKind extends LawKind {
  /** Creates the kind. */
  public NormalKind() {
    super("normal", "The bell curve, whole or truncated from below.");
  }

  @Override
  public List<Key> keys() {
    return Key.join(
        Moments.MEAN_AND_SPREAD,
        alternative(
            "min", "Truncates the law here; the mean and spread are those before truncation."));
  }

  @Override
  public RandomVariable read(Field law) {
    double mean = Moments.mean(law);
    Optional<Double> min = law.find("min").map(Field::signedDuration);
    if (variance(law) == 0 && min.orElse(mean) <= mean) {
      return Deterministic.of(mean);
    }
    Normal whole = Normal.withMeanAndSd(mean, Math.sqrt(variance(law)));
    return min.map(whole::above).orElse(whole);
  }
}
