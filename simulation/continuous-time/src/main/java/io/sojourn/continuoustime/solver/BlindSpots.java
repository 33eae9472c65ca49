package io.sojourn.continuoustime.solver;

import io.sojourn.error.Words;
import io.sojourn.model.Model;
import io.sojourn.queue.QueueFeature;
import io.sojourn.random.RandomVariable;
import io.sojourn.solver.Inquiry;
import java.util.stream.Stream;

/** Warns of laws whose far end, the long or the short one, a simulation cannot see. */
final class BlindSpots {
  private static final double NOTICEABLE = 0.002;

  private BlindSpots() {}

  static void warnOf(Plan plan, double length, Inquiry inquiry) {
    Model model = plan.blueprint.model();
    if (!plan.blueprint.isFinite()
        && model.laws().stream().distinct().anyMatch(law -> Double.isInfinite(law.moment(4)))) {
      inquiry.warn(
          "A law has so heavy a tail that a simulation misses much of it. Means of waits and queues are then likely to be too low, with intervals that are too narrow; they may be infinite.");
    }
    double resolution = plan.tempo.resolutionBy(length);
    double unseen =
        wholeWaits(plan).mapToDouble(law -> law.cdf(resolution) - law.cdf(0)).max().orElse(0);
    if (unseen > NOTICEABLE) {
      inquiry.warn(
          "A law has "
              + Words.number(100 * unseen, 2)
              + "% of its values below "
              + Words.number(resolution, 2)
              + ", which the clock cannot tell from 0. A wait that short counts as none, so `p_wait` may be too low.");
    }
  }

  /** Returns the laws of which one draw may be all that a customer waits for. */
  private static Stream<RandomVariable> wholeWaits(Plan plan) {
    Model model = plan.blueprint.model();
    return model.features().contains(QueueFeature.BATCH_ARRIVALS)
            || model.features().contains(QueueFeature.LOTS)
        ? model.laws().stream().distinct()
        : plan.blueprint.stations().stream().flatMap(station -> station.setup().stream());
  }
}
