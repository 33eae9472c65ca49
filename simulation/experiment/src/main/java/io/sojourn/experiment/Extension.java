package io.sojourn.experiment;

import io.sojourn.question.Question;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The replications that follow a settled pilot run and give the estimates. They are at least twice
 * as long as the pilot's, and grow until the precision or the cap is reached, or a value proves to
 * be moving still.
 */
final class Extension {
  private final Rounds rounds;
  private final Pilots pilots;
  private final Span.LongRun span;
  private final double segment;
  private double eventsPerTime;
  private Optional<Question> moving = Optional.empty();

  Extension(Rounds rounds, Pilots pilots, Span.LongRun span) {
    this.rounds = rounds;
    this.pilots = pilots;
    this.span = span;
    this.segment = pilots.segment();
    this.eventsPerTime = pilots.eventsPerTime();
  }

  /** Returns the window of the shortest replications in the estimates. */
  Window run(OptionalInt ordered) {
    if (ordered.isPresent()) {
      return lengthen(ordered.getAsInt());
    }
    double affordable = rounds.budget() / cost(2 * segment, 1);
    if (affordable < Pilots.COUNT) {
      return pilots.window(segment);
    }
    int groups = (int) Math.min(Groups.MOST, affordable);
    double wanted = (1 + Repetition.growth(rounds.shortfall() * Pilots.COUNT / groups)) / 2;
    double first = span.roundUp(2 * segment * Math.max(1, Math.min(wanted, affordable / groups)));
    accumulate(groups, first);
    return pilots.window(first);
  }

  /** Returns the question that ended the run by its trend, if one did. */
  Optional<Question> moving() {
    return moving;
  }

  /** Adds one replication to each group in each round, as long as the precision calls for. */
  private void accumulate(int groups, double first) {
    double total = 0;
    double next = first;
    double needed = rounds.shortfall() * cost(segment, Pilots.COUNT);
    while (true) {
      play(groups, next, needed, total == 0 ? Round.Joining.REPLACE : Round.Joining.MERGE);
      total += next;
      double shortfall = rounds.shortfall();
      double affordable = next * rounds.budget() / cost(next, groups);
      if (moving.isPresent()
          || shortfall <= 1
          || !(affordable >= Math.max(2 * segment, total / 20))) {
        return;
      }
      next =
          span.roundUp(
              Math.min(affordable, Math.max(2 * segment, total * Repetition.growth(shortfall))));
      needed = (shortfall - 1) * cost(total, groups);
    }
  }

  /** Runs the ordered number of replications afresh, each time for longer. */
  private Window lengthen(int replications) {
    double next = 2 * segment;
    while (true) {
      play(replications, next, rounds.budget(), Round.Joining.REPLACE);
      double growth =
          Math.min(
              1.5 + Repetition.growth(rounds.shortfall()),
              rounds.budget() / cost(next, replications));
      if (moving.isPresent() || rounds.shortfall() <= 1 || !(growth >= 1.5)) {
        return pilots.window(next);
      }
      next = span.roundUp(growth * next);
    }
  }

  private void play(int replications, double piece, double needed, Round.Joining joining) {
    Window window = pilots.window(piece);
    double done = rounds.doneAfter(cost(piece, replications), needed);
    long events =
        rounds.play(
            new Round(Math.min(replications, Groups.MOST), replications, window, segment, done),
            joining);
    eventsPerTime = events / (replications * window.meanLength());
    moving = rounds.isCancelled() ? Optional.empty() : pilots.moving(window);
  }

  private double cost(double piece, int replications) {
    return replications * pilots.window(piece).meanLength() * eventsPerTime;
  }
}
