package io.sojourn.experiment;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Some consecutive replications, whose observations are pooled. It is plain data, and can be sent
 * to another machine.
 */
public final class Assignment implements Serializable {
  private static final long serialVersionUID = 1;

  /** Starting a replication costs about as much as so many events. */
  private static final int START_UP = 20;

  private final long seed;
  private final Sampling sampling;
  private final long first;
  private final long count;
  private final @Nullable Window window;
  private final boolean inBatches;

  /** Without a window the span is finite. In batches, each segment is handed in on its own. */
  Assignment(
      long seed,
      Sampling sampling,
      long first,
      long count,
      @Nullable Window window,
      boolean inBatches) {
    this.seed = seed;
    this.sampling = sampling;
    this.first = first;
    this.count = count;
    this.window = window;
    this.inBatches = inBatches;
  }

  /** Runs the replications. If the watch cancels, the outcome holds what was complete by then. */
  public Outcome perform(Simulation simulation, Watch watch) {
    Outcome outcome = new Outcome();
    List<Tally> tallies = Tally.allOf(simulation);
    try {
      for (long i = 0; i < count && !watch.isCancelled(); i++) {
        for (Streams streams : sampling.runs(Streams.of(seed, first + i))) {
          Run run = Run.of(streams, tallies, () -> stopIfCancelled(watch));
          if (window == null) {
            outcome.events += START_UP + simulation.start(run).runTo(Double.POSITIVE_INFINITY);
          } else {
            measure(simulation.start(run), run, window, outcome, watch);
          }
        }
        outcome.replications++;
      }
      if (window == null && outcome.replications > 0) {
        outcome.take(tallies, false);
        watch.advance(1);
      }
    } catch (CancellationException cancelled) {
      // The tallies hold part of a replication or segment, and are left out.
    }
    return outcome;
  }

  private static void stopIfCancelled(Watch watch) {
    if (watch.isCancelled()) {
      throw new CancellationException();
    }
  }

  private void measure(
      Replication replication, Run run, Window plan, Outcome outcome, Watch watch) {
    double start = plan.start(run.streams());
    long events = replication.runTo(start);
    run.tallies().forEach(Tally::clear);
    double[] levels = new double[Window.SEGMENTS];
    for (int i = 0; i < levels.length; i++) {
      double duration = plan.after(i + 1) - plan.after(i);
      double area = replication.levelArea();
      events = replication.runTo(start + plan.after(i + 1));
      levels[i] = (replication.levelArea() - area) / duration;
      outcome.take(run.tallies(), inBatches);
      outcome.measured += duration;
      watch.advance(1.0 / (count * levels.length));
      run.checkCancelled();
    }
    outcome.events += START_UP + events;
    if (outcome.levels.isEmpty()) {
      outcome.levels.add(levels);
    }
  }
}
