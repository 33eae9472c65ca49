package io.sojourn.continuoustime.station;

import io.sojourn.continuoustime.pace.Pace;
import org.jspecify.annotations.Nullable;

/** The work that remains for those jobs of a lane that are served at one pace. */
public final class Backlog {
  /** Without a pace, work is time. */
  public final @Nullable Pace pace;

  /** The work, as of each seat's last reckoning. */
  double work;

  /** About how long a unit of work takes. It makes sizes under different paces comparable. */
  final double timePerWork;

  private final Node node;

  Backlog(Node node, @Nullable Pace pace, double timePerWork) {
    this.timePerWork = timePerWork;
    this.node = node;
    this.pace = pace;
  }

  /** Returns the work that remains at a time before the next event. */
  public double workAt(double time) {
    return node.present == 0 ? 0 : Math.max(0, work - node.progress(this, time));
  }

  /** Returns the work that one server does between two times, with so many present. */
  double done(int count, double from, double to) {
    return pace == null ? to - from : pace.work(count, from, to);
  }

  /** Returns when one server has done some work, with so many present. */
  double finish(int count, double from, double needed) {
    return pace == null ? from + needed : pace.finish(count, from, needed);
  }
}
