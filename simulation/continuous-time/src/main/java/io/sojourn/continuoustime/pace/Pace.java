package io.sojourn.continuoustime.pace;

import io.sojourn.random.Rate;
import io.sojourn.random.Schedule;
import java.util.function.DoubleSupplier;

/** A rate that may depend on the time, and on a count that stays the same between two events. */
public interface Pace {
  /** Returns the work done between two times. */
  double work(int count, double from, double to);

  /** Returns when some work is done that starts at a time; infinity if never. */
  double finish(int count, double from, double work);

  /** Tells whether the rate stays the same between two events. */
  default boolean isSteady() {
    return false;
  }

  /**
   * Returns the pace of a rate.
   *
   * @param end from this time on a negative rate counts as 0, and is no mistake
   * @param origin the time at which the clock shows 0
   */
  static Pace of(Rate rate, double end, DoubleSupplier origin) {
    return rate.dependsOnTime()
        ? new TimePace(rate, end, origin)
        : new SteadyPace(count -> rate.at(count, 0));
  }

  /** Returns the pace of a schedule. */
  static Pace of(Schedule rates, DoubleSupplier origin) {
    return new SchedulePace(rates, origin);
  }

  /** Returns a pace that never changes. */
  static Pace constant(double rate) {
    return new SteadyPace(count -> rate);
  }
}
