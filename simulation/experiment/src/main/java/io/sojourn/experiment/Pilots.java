package io.sojourn.experiment;

import io.sojourn.error.Words;
import io.sojourn.question.Question;
import io.sojourn.solver.Inquiry;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * Finds the time that a model takes to forget its start. Pilot runs grow fourfold until it settles
 * within one segment, and are then thrown away.
 */
final class Pilots {
  static final int COUNT = 16;
  private static final int EVENTS_PER_SEGMENT = 128;

  /** A level that has climbed so high in a straight line needs no further proof. */
  private static final double RUNAWAY = 20_000;

  private final Rounds rounds;
  private final Span.LongRun span;
  private final Inquiry inquiry;

  /** The mean level of each pilot run, by its segment. */
  private final TreeMap<Double, Double> history = new TreeMap<>();

  private double segment;
  private double eventsPerTime;

  Pilots(Rounds rounds, Span.LongRun span, Inquiry inquiry) {
    this.rounds = rounds;
    this.span = span;
    this.inquiry = inquiry;
    double longest = rounds.budget() * span.eventTime / (4 * COUNT * Window.SEGMENTS);
    if (span.slowest > longest && !rounds.isCancelled()) {
      inquiry.warn(
          "Something in this model takes about "
              + Words.number(span.slowest, 3)
              + " time units, and the cap on events lets the simulation see it only a few times, if at all. The intervals may be too narrow. Give `replications` and `length` for a longer run.");
    }
    segment =
        span.roundUp(
            Math.max(EVENTS_PER_SEGMENT * span.eventTime, Math.min(span.slowest, longest)));
  }

  /** Tells whether a pilot run settled. */
  boolean settle() {
    while (true) {
      Window window = window(segment);
      long events = rounds.play(new Round(COUNT, COUNT, window, segment, 0), Round.Joining.PILOT);
      eventsPerTime = events / (COUNT * window.meanLength());
      Levels levels = rounds.levels();
      if (rounds.isCancelled() || (levels.isSettled() && moving(window).isEmpty())) {
        return !rounds.isCancelled();
      }
      history.put(segment, levels.mean());
      double growth = Math.min(4, rounds.budget() / events);
      if (growth < 1.5 || (span.mayDrift && levels.growsBy(2.2) && levels.quarter(3) > RUNAWAY)) {
        return false;
      }
      segment = span.roundUp(growth * segment);
    }
  }

  /**
   * Makes the next pilot run longer than a window that proved too short, if the cap has room for it
   * and for as much again.
   */
  boolean outgrow(Window tooShort) {
    double longer = span.roundUp(2 * tooShort.measured() / Window.SEGMENTS);
    if (rounds.budget() < 3 * COUNT * window(longer).meanLength() * eventsPerTime) {
      return false;
    }
    segment = longer;
    return true;
  }

  /**
   * Tells whether the level grew from pilot to pilot as a random walk's does, with the root of the
   * length. It wanders too much for a clear trend.
   */
  boolean wanders(Levels levels) {
    Map.Entry<Double, Double> earlier = history.floorEntry(segment / 10);
    return earlier != null
        && levels.correlation() > 0.8
        && levels.mean() > earlier.getValue() * Math.pow(segment / earlier.getKey(), 0.35);
  }

  /** Returns a question whose value moved in the last round's window. */
  Optional<Question> moving(Window window) {
    return rounds.moving(window.leastChange(span));
  }

  /**
   * Returns the window with segments of some length. One more is left out, unless a warm-up is
   * given.
   */
  Window window(double piece) {
    OptionalDouble given = inquiry.problem().simulation().warmUp();
    return new Window(
        given.orElse(piece),
        given.isPresent() ? 0 : piece / 2,
        Window.SEGMENTS * piece,
        span.grain);
  }

  /** Returns the segment of the last pilot run. */
  double segment() {
    return segment;
  }

  double eventsPerTime() {
    return eventsPerTime;
  }
}
