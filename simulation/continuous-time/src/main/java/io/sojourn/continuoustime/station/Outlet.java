package io.sojourn.continuoustime.station;

/** Where a lane's jobs go. */
@FunctionalInterface
public interface Outlet {
  /** Takes a job that has left its station, served or not. */
  void take(Job job);

  /**
   * Tells whether a served job may leave now. If not, the outlet calls {@link Node#release} when it
   * may.
   */
  default boolean isOpenTo(Job job) {
    return true;
  }
}
