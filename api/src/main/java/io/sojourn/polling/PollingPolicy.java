package io.sojourn.polling;

import io.sojourn.model.Feature;
import java.util.Locale;

/**
 * Whom the server serves on one visit to a queue, first come first. Each policy is a feature, which
 * a solver must name.
 */
public enum PollingPolicy implements Feature {
  /** Everybody, until the queue is empty. The gate plays no part. */
  EXHAUSTIVE,
  /** Those who were there when the gate closed. */
  GATED,
  /** The first of those who were there when the gate closed. */
  LIMITED;

  @Override
  public String description() {
    return name().toLowerCase(Locale.ROOT) + " service";
  }
}
