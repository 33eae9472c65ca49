package io.sojourn.network;

import io.sojourn.model.Feature;
import io.sojourn.routing.RoutingRule;

/**
 * What sets a network apart from an open Jackson network, beside its {@link
 * io.sojourn.queue.QueueFeature}s and {@link RoutingRule}s.
 */
public enum NetworkFeature implements Feature {
  /** Some class has a population. */
  CLOSED("a closed `population`"),
  /** There are open and closed classes. */
  MIXED("open and closed classes together"),
  /** Jobs change their class. */
  CLASS_CHANGES("changes of class"),
  /** Jobs keep their size from station to station. */
  SAME_WORK("`same_work`"),
  /** A job can find the next station full, and then holds its server. */
  BLOCKING_AFTER_SERVICE("blocking after service"),
  /** A job can find the next station full, and is then lost. */
  LOSS_BETWEEN_STATIONS("`blocking: loss`");

  private final String description;

  NetworkFeature(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }
}
