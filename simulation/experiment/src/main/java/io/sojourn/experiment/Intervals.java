package io.sojourn.experiment;

import io.sojourn.result.Answer;
import io.sojourn.result.Jackknife;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** The 95% intervals of an experiment. */
final class Intervals {
  /** The largest mean of a Poisson count that is 0 with a chance of 2.5%. */
  static final double UNSEEN = -Math.log(0.025);

  private static final double ROUNDING = 1e-13;
  private static final Map<Integer, Double> STUDENT = new ConcurrentHashMap<>();

  private Intervals() {}

  static Jackknife jackknife(double[] leaveOneOut) {
    int freedom = Math.max(1, leaveOneOut.length - 1);
    return new Jackknife(
        leaveOneOut,
        STUDENT.computeIfAbsent(
            freedom, f -> TDistribution.of(f).inverseCumulativeProbability(0.975)));
  }

  static Answer answer(double value, double halfWidth, Jackknife jackknife) {
    boolean unknown = Double.isNaN(halfWidth) || jackknife.leaveOneOut().length < 2;
    double shown = halfWidth < ROUNDING * Math.abs(value) ? 0 : halfWidth;
    return Answer.estimate(value, unknown ? Double.POSITIVE_INFINITY : shown, Experiment.METHOD)
        .with(jackknife);
  }

  /**
   * Returns an estimate whose interval also holds when few groups saw anything but the usual value.
   * Student's t fails there, so the number of those groups is taken as a Poisson count.
   */
  static Answer guarded(
      double value,
      double usual,
      double scale,
      List<Tally> groups,
      Jackknife jackknife,
      double looks) {
    long sightings =
        groups.stream().filter(group -> Math.abs(group.value() - usual) > ROUNDING * usual).count();
    double floor = 0;
    if (sightings == 0) {
      floor = scale * Math.min(1, UNSEEN / looks);
    } else if (2 * sightings <= groups.size()) {
      double most = GammaDistribution.of(sightings + 1.0, 1).inverseCumulativeProbability(0.975);
      floor = Math.abs(value - usual) * (most / sightings - 1) * Math.sqrt(2);
    }
    return answer(value, Math.max(floor, jackknife.halfWidth()), jackknife);
  }
}
