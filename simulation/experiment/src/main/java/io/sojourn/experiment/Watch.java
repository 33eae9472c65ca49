package io.sojourn.experiment;

/** Follows the assignments of one round. It may be called from any thread. */
public interface Watch {
  /** Follows nothing and never stops. */
  Watch NONE = new Watch() {};

  /** Hears that a further share of one assignment is done. */
  default void advance(double share) {}

  /** Tells whether to stop, and hand in what there is. */
  default boolean isCancelled() {
    return false;
  }
}
