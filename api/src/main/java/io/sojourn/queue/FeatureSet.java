package io.sojourn.queue;

import io.sojourn.model.Feature;
import io.sojourn.random.RandomVariable;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/** Gathers features, in a fixed order so that messages are always the same. */
final class FeatureSet {
  private final Set<Feature> features = new LinkedHashSet<>();

  void add(Feature feature, boolean present) {
    if (present) {
      features.add(feature);
    }
  }

  void addAll(Set<Feature> more) {
    features.addAll(more);
  }

  void addPatience(Optional<RandomVariable> patience) {
    add(QueueFeature.PATIENCE, patience.isPresent());
    add(
        QueueFeature.NON_EXPONENTIAL_PATIENCE,
        patience.filter(law -> !law.isExponential()).isPresent());
  }

  Set<Feature> all() {
    return Collections.unmodifiableSet(features);
  }
}
