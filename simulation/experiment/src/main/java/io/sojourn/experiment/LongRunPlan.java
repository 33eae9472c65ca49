package io.sojourn.experiment;

import io.sojourn.error.ModelException;
import io.sojourn.error.UnstableException;
import io.sojourn.error.Words;
import io.sojourn.model.SimulationSettings;
import io.sojourn.solver.DeclinedException;
import io.sojourn.solver.Inquiry;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Chooses the warm-up and length of long-run replications. Pilot runs grow fourfold until the model
 * settles within one segment. They are thrown away, and ever longer replications follow until the
 * precision or the cap is reached.
 */
final class LongRunPlan {
  private static final int PILOTS = 16;
  private static final int FEWEST = 6;
  private static final int EVENTS_PER_SEGMENT = 128;
  private static final int SEGMENTS = Window.SEGMENTS;

  /** A level that has climbed so high in a straight line needs no further proof. */
  private static final double RUNAWAY = 20_000;

  private final Rounds rounds;
  private final Span.LongRun span;
  private final Inquiry inquiry;
  private final SimulationSettings settings;

  /** The mean level of each pilot run, by its segment. */
  private final TreeMap<Double, Double> history = new TreeMap<>();

  private double segment;
  private double eventsPerTime;

  LongRunPlan(Rounds rounds, Span.LongRun span, Inquiry inquiry) {
    this.rounds = rounds;
    this.span = span;
    this.inquiry = inquiry;
    this.settings = inquiry.problem().simulation();
  }

  /** Runs the experiment, and returns the window of its shortest replications. */
  Window run() {
    if (settings.length().isPresent()) {
      return runGivenLength(settings.length().getAsDouble());
    }
    if (!settle()) {
      return rounds.isCancelled() ? window(segment) : makeDo(rounds.levels());
    }
    double affordable = rounds.budget() / cost(2 * segment, 1);
    int groups = Math.min(settings.replications().orElse(Rounds.GROUPS), Rounds.GROUPS);
    if (settings.replications().isPresent()) {
      return lengthen(groups, settings.replications().getAsInt());
    }
    if (affordable < PILOTS) {
      return window(segment);
    }
    groups = (int) Math.min(groups, affordable);
    double wanted = (1 + Experiment.growth(rounds.shortfall() * PILOTS / groups)) / 2;
    double first = span.roundUp(2 * segment * Math.max(1, Math.min(wanted, affordable / groups)));
    accumulate(groups, first);
    return window(first);
  }

  private Window runGivenLength(double length) {
    double warmUp =
        settings
            .warmUp()
            .orElse(length < 2 * span.grain() ? 0 : span.roundUp(length / (SEGMENTS + 1)));
    if (warmUp >= length) {
      throw new ModelException(
              "`warm_up` is "
                  + Words.number(warmUp)
                  + ", which leaves nothing of the `length` of "
                  + Words.number(length)
                  + ". The length includes the warm-up, so raise it.")
          .under("simulation", "warm_up");
    }
    Window window = new Window(warmUp, 0, length - warmUp, span.grain());
    Repetition.run(rounds, settings.replications(), window);
    Levels levels = rounds.levels();
    if (span.mayDrift() && levels.growsBy(2.2) && levels.quarter(3) > 100) {
      throw drift(levels, length);
    }
    if (levels.hasTrend()) {
      inquiry.warn(
          "The simulation had not settled after its warm-up, so the start biases the estimates. Raise `warm_up` and `length`, or leave them out.");
    }
    return window;
  }

  /** Tells whether a pilot run settled. */
  private boolean settle() {
    double longest = rounds.budget() * span.eventTime() / (4 * PILOTS * SEGMENTS);
    if (span.slowest() > longest && !rounds.isCancelled()) {
      inquiry.warn(
          "Something in this model takes about "
              + Words.number(span.slowest(), 3)
              + " time units, and the cap on events lets the simulation see it only a few times, if at all. The intervals may be too narrow. Give `replications` and `length` for a longer run.");
    }
    segment =
        span.roundUp(
            Math.max(EVENTS_PER_SEGMENT * span.eventTime(), Math.min(span.slowest(), longest)));
    while (true) {
      long events =
          rounds.play(
              new Rounds.Round(PILOTS, PILOTS, window(segment), segment, 0), Rounds.Joining.PILOT);
      eventsPerTime = events / (PILOTS * length(segment));
      Levels levels = rounds.levels();
      if (rounds.isCancelled() || levels.isSettled()) {
        return !rounds.isCancelled();
      }
      history.put(segment, levels.mean());
      double growth = Math.min(4, rounds.budget() / events);
      if (growth < 1.5 || (span.mayDrift() && levels.growsBy(2.2) && levels.quarter(3) > RUNAWAY)) {
        return false;
      }
      segment = span.roundUp(growth * segment);
    }
  }

  /**
   * Does what can be done when the cap leaves no room for a pilot run that settles, and returns the
   * window of the estimates.
   */
  private Window makeDo(Levels levels) {
    // A random walk wanders too much for a clear trend, but its level grows as the root of the
    // run's length.
    Map.Entry<Double, Double> earlier = history.floorEntry(segment / 10);
    boolean wanders =
        earlier != null
            && levels.correlation() > 0.8
            && levels.mean() > earlier.getValue() * Math.pow(segment / earlier.getKey(), 0.35);
    if (span.mayDrift() && (wanders || levels.growsBy(1.4))) {
      throw drift(levels, length(segment));
    }
    if (levels.settlesHalfway()) {
      Window late = new Window(SEGMENTS * segment, 0, SEGMENTS * segment, span.grain());
      rounds.play(
          new Rounds.Round(FEWEST, FEWEST, late, late.measured(), 1), Rounds.Joining.REPLACE);
      if (!rounds.levels().hasTrend()) {
        return late;
      }
    }
    if (levels.hasTrend() || levels.growsBy(1.4) || levels.correlation() > 0.7) {
      throw new DeclinedException(
          "does not settle within its cap on events; give `replications` and `length` for a longer run");
    }
    inquiry.warn(
        "The model forgets its start so slowly that the cap on events cut the warm-up short. The estimates may be biased. Give `replications` and `length` for a longer run.");
    return window(segment);
  }

  /** Adds one replication to each group in each round, as long as the precision calls for. */
  private void accumulate(int groups, double first) {
    double total = 0;
    double next = first;
    double needed = rounds.shortfall() * cost(segment, PILOTS);
    while (true) {
      Rounds.Round round =
          new Rounds.Round(
              groups, groups, window(next), segment, rounds.doneAfter(cost(next, groups), needed));
      eventsPerTime =
          rounds.play(round, total == 0 ? Rounds.Joining.REPLACE : Rounds.Joining.MERGE)
              / (groups * length(next));
      total += next;
      double shortfall = rounds.shortfall();
      double affordable = next * rounds.budget() / cost(next, groups);
      if (shortfall <= 1 || !(affordable >= Math.max(2 * segment, total / 20))) {
        return;
      }
      next =
          span.roundUp(
              Math.min(affordable, Math.max(2 * segment, total * Experiment.growth(shortfall))));
      needed = (shortfall - 1) * cost(total, groups);
    }
  }

  /** Runs the ordered number of replications afresh, each time for longer. */
  private Window lengthen(int groups, int replications) {
    double next = 2 * segment;
    while (true) {
      double done = rounds.doneAfter(cost(next, replications), rounds.budget());
      long events =
          rounds.play(
              new Rounds.Round(groups, replications, window(next), segment, done),
              Rounds.Joining.REPLACE);
      double growth =
          Math.min(1.5 + Experiment.growth(rounds.shortfall()), rounds.budget() / events);
      if (rounds.shortfall() <= 1 || !(growth >= 1.5)) {
        return window(next);
      }
      next = span.roundUp(growth * next);
    }
  }

  private Window window(double piece) {
    return new Window(
        settings.warmUp().orElse(piece),
        settings.warmUp().isPresent() ? 0 : piece / 2,
        SEGMENTS * piece,
        span.grain());
  }

  private double length(double piece) {
    Window window = window(piece);
    return window.warmUp() + window.jitter() / 2 + window.measured();
  }

  private double cost(double piece, int replications) {
    return replications * length(piece) * eventsPerTime;
  }

  private UnstableException drift(Levels levels, double length) {
    return new UnstableException(
        span.level()
            + " keeps growing. In a simulation to time "
            + Words.number(length, 3)
            + " it averaged "
            + IntStream.range(0, 4)
                .mapToObj(i -> Words.number(levels.quarter(i), 3))
                .collect(Collectors.joining(", "))
            + " in the four quarters.\nLower the load, or add a `horizon` to study the growth itself.");
  }
}
