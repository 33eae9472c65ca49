package io.sojourn.polling;

import io.sojourn.model.Feature;

/** When it is settled who will be served on a visit. */
public enum Gate implements Feature {
  /** When the switchover into the queue ends. */
  AFTER_SWITCHOVER,
  /**
   * When the switchover into the queue starts. Only this one is listed among a model's features.
   */
  BEFORE_SWITCHOVER;

  @Override
  public String description() {
    return this == AFTER_SWITCHOVER
        ? "a gate after the switchover"
        : "a gate before the switchover";
  }
}
