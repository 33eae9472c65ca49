package io.sojourn.experiment;

import java.util.List;

/** What one replication is given: its random streams and the tallies to fill. */
public final class Run {
  private final Streams streams;
  private final List<Tally> tallies;
  private final Runnable check;

  private Run(Streams streams, List<Tally> tallies, Runnable check) {
    this.streams = streams;
    this.tallies = tallies;
    this.check = check;
  }

  /**
   * Returns the first replication's streams with fresh tallies, to run it again for a trace or a
   * figure.
   */
  public static Run first(Simulation simulation, long seed) {
    return of(Streams.of(seed, 0), Tally.allOf(simulation), () -> {});
  }

  /** Returns a run outside any experiment, with a check that throws if the caller has cancelled. */
  public static Run of(Streams streams, List<Tally> tallies, Runnable checkCancelled) {
    return new Run(streams, List.copyOf(tallies), checkCancelled);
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
    check.run();
  }
}
