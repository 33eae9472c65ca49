package io.sojourn.loss;

import io.sojourn.model.Feature;

/**
 * What sets a loss network apart from one link shared by Poisson streams, beside its {@link
 * io.sojourn.queue.QueueFeature}s.
 */
public enum LossFeature implements Feature {
  /** There is more than one link. */
  SEVERAL_LINKS("several links"),
  /** Some class has a limit of its own. */
  CLASS_LIMITS("a class's `limit`");

  private final String description;

  LossFeature(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }
}
