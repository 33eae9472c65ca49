package io.sojourn.continuoustime.arrivals;

import java.util.List;

/** Given instants. Those who share one arrive before any of them is served. */
final class TraceFeed extends Feed {
  private final List<Double> times;
  private int next;

  TraceFeed(Inlet inlet, List<Double> times) {
    super(inlet);
    this.times = times;
  }

  @Override
  void start() {
    if (next < times.size()) {
      scheduleAt(inlet.site.readingAt(times.get(next)));
    } else {
      inlet.close();
    }
  }

  @Override
  protected void happen() {
    double instant = times.get(next);
    inlet.lane.node.atOnce(
        () -> {
          for (; next < times.size() && times.get(next) == instant && !inlet.isClosed(); next++) {
            deliver();
          }
        });
    if (!inlet.isClosed()) {
      start();
    }
  }
}
