package io.sojourn.experiment;

/** How long a replication lasts. */
public sealed interface Span {
  /** Each replication ends by itself. */
  Span FINITE = new Finite(true);

  /** It ends by itself and nothing in it is random, so one replication tells all. */
  Span CERTAIN = new Finite(false);

  /** A replication that ends by itself. */
  record Finite(boolean random) implements Span {}

  /**
   * A replication that goes on for as long as the experiment wants.
   *
   * @param eventTime a rough mean time between events
   * @param slowest the time of the slowest thing that happens; a run covers it many times
   * @param grain all times given to a replication are multiples of this; 0 for any times
   * @param mayDrift false if the model is known to have a long run
   * @param level the replication's level in words, for messages
   */
  record LongRun(double eventTime, double slowest, double grain, boolean mayDrift, String level)
      implements Span {
    /** Returns this span for a model in which something takes so long. */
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

    double roundUp(double time) {
      return grain == 0 ? time : grain * Math.ceil(time / grain);
    }
  }

  /**
   * Returns the span of a model's long run.
   *
   * @param level what {@link Replication#levelArea} integrates: "the number in the system"
   */
  static LongRun longRun(double eventTime, String level) {
    return new LongRun(eventTime, 0, 0, true, level);
  }
}
