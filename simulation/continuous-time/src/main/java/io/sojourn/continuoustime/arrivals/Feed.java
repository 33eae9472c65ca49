package io.sojourn.continuoustime.arrivals;

import io.sojourn.continuoustime.station.Rank;
import io.sojourn.events.Event;
import org.jspecify.annotations.Nullable;

/** The next instant of an arrival process. */
abstract class Feed extends Event {
  final Inlet inlet;

  /** Runs just before each delivery. */
  @Nullable Runnable onArrival;

  Feed(Inlet inlet) {
    super(inlet.site.events, Rank.ARRIVAL);
    this.inlet = inlet;
  }

  /** Plans the next instant, as if one had just passed. */
  abstract void start();

  /** Plans anew, as the number in the system has changed. */
  void replan() {}

  @Override
  protected void happen() {
    if (!inlet.isClosed()) {
      start();
      deliver();
    }
  }

  final void deliver() {
    if (onArrival != null) {
      onArrival.run();
    }
    inlet.deliver();
  }
}
