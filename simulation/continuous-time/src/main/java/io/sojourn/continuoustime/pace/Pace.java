package io.sojourn.continuoustime.pace;

import io.sojourn.random.Rate;
import io.sojourn.random.Schedule;

/** A rate that may depend on the time, and on a count that stays the same between two events. */
public interface Pace {
  /** Returns the work done between two times. */
  double work(int count, double from, double to);

  /** Returns when some work is done that starts at a time; infinity if never. */
  double finish(int count, double from, double work);

  /**
   * Returns the pace of a rate.
   *
   * @param end from this time on a negative rate counts as 0, and is no mistake
   */
  static Pace of(Rate rate, double end) {
    return rate.dependsOnTime()
        ? new TimePace(rate, end)
        : new SteadyPace(count -> rate.at(count, 0));
  }

  /** Returns the pace of a schedule. */
  static Pace of(Schedule rates) {
    return new SchedulePace(rates);
  }

  /** Returns a pace that never changes. */
  static Pace constant(double rate) {
    return new SteadyPace(count -> rate);
  }
}
