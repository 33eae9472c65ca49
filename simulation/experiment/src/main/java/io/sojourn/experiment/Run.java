package io.sojourn.experiment;

import java.util.List;
import java.util.concurrent.CancellationException;

/** What one replication is given: its random streams and the tallies to fill. */
public final class Run {
  private final Streams streams;
  private final List<Tally> tallies;
  private final Watch watch;

  Run(Streams streams, List<Tally> tallies, Watch watch) {
    this.streams = streams;
    this.tallies = tallies;
    this.watch = watch;
  }

  /**
   * Returns the first replication's streams with fresh tallies, to run it again for a trace or a
   * figure.
   */
  public static Run first(Simulation simulation, long seed) {
    return of(Streams.of(seed, 0), Tally.allOf(simulation));
  }

  /** Returns a run outside any experiment. */
  public static Run of(Streams streams, List<Tally> tallies) {
    return new Run(streams, List.copyOf(tallies), Watch.NONE);
  }

  /** Returns the random streams. */
  public Streams streams() {
    return streams;
  }

  /** Returns a tally for each of the simulation's questions, in their order. */
  public List<Tally> tallies() {
    return tallies;
  }

  /** Ends the replication if the caller has cancelled. Call it every some thousand events. */
  public void checkCancelled() {
    if (watch.isCancelled()) {
      throw new CancellationException();
    }
  }
}
