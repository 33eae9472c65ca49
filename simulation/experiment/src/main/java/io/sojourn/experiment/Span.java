package io.sojourn.experiment;

import io.sojourn.error.ModelException;
import io.sojourn.error.Words;

/** How long a replication lasts. */
public sealed class Span {
  /** Each replication ends by itself. */
  public static final Span FINITE = new Span();

  /** It ends by itself and nothing in it is random, so one replication tells all. */
  public static final Span CERTAIN = new Span();

  private Span() {}

  /**
   * Returns the span of a model's long run.
   *
   * @param eventTime a rough mean time between events
   * @param level what {@link Replication#levelArea} integrates, for messages: "the number in the
   *     system"
   */
  public static LongRun longRun(double eventTime, String level) {
    if (!(eventTime > 0)) {
      throw new ModelException(
          "the time between events is " + Words.number(eventTime) + ". Give a positive time.");
    }
    return new LongRun(eventTime, 0, 0, true, level);
  }

  /** A replication that goes on for as long as the experiment wants. */
  public static final class LongRun extends Span {
    final double eventTime;
    final double slowest;

    /** All times given to a replication are multiples of this; 0 for any times. */
    final double grain;

    final boolean mayDrift;
    final String level;

    private LongRun(
        double eventTime, double slowest, double grain, boolean mayDrift, String level) {
      this.eventTime = eventTime;
      this.slowest = slowest;
      this.grain = grain;
      this.mayDrift = mayDrift;
      this.level = level;
    }

    /**
     * Returns this span for a model in which something takes so long. A run covers it many times.
     */
    public LongRun covering(double time) {
      return new LongRun(eventTime, Math.max(slowest, time), grain, mayDrift, level);
    }

    /** Returns this span for a model that runs in periods, or repeats after this time. */
    public LongRun inMultiplesOf(double time) {
      return new LongRun(eventTime, slowest, time, mayDrift, level);
    }

    /** Returns this span for a model that cannot be unstable. */
    public LongRun knownToSettle() {
      return new LongRun(eventTime, slowest, grain, false, level);
    }

    /**
     * A line also grows while a huge lot gathers, so only a run that outlasts such things tells.
     */
    boolean showsDriftBy(double time) {
      return mayDrift && time > 4 * slowest;
    }

    double roundUp(double time) {
      return grain == 0 ? time : grain * Math.ceil(time / grain);
    }
  }
}
