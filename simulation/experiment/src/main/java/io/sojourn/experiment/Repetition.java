package io.sojourn.experiment;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Runs replications of one length: as many as were ordered, or until the precision or the cap is
 * reached.
 */
final class Repetition {
  /** So many replications show what one costs. */
  private static final int TRIAL = 4;

  /** A run with fewer events could miss too much, however precise it looks. */
  private static final double FEWEST_EVENTS = 200_000;

  private Repetition() {}

  /** Without a window, each replication ends by itself. */
  static void run(Rounds rounds, OptionalInt ordered, @Nullable Window window) {
    double look = window == null ? 1 : window.measured() / Window.SEGMENTS;
    if (ordered.isPresent()) {
      int count = ordered.getAsInt();
      rounds.play(
          new Rounds.Round(Math.min(count, Rounds.GROUPS), count, window, look, 1),
          Rounds.Joining.REPLACE);
      return;
    }
    double each =
        rounds.play(new Rounds.Round(TRIAL, TRIAL, window, look, 0), Rounds.Joining.REPLACE)
            / (double) TRIAL;
    int more = (int) Math.min(Rounds.GROUPS - TRIAL, rounds.budget() / each);
    if (more > 1) {
      rounds.play(
          new Rounds.Round(
              more, more, window, look, rounds.doneAfter(more * each, rounds.budget())),
          Rounds.Joining.APPEND);
    }
    while (!rounds.isCancelled()) {
      double shortfall = Math.max(rounds.shortfall(), FEWEST_EVENTS / rounds.events());
      int groups = rounds.groups();
      double perGroup = (double) rounds.replications() / groups;
      double cost = rounds.events() / perGroup;
      long count =
          (long)
              Math.min(Math.ceil(perGroup * Experiment.growth(shortfall)), rounds.budget() / cost);
      if (shortfall <= 1 || count < 1) {
        return;
      }
      double done = rounds.doneAfter(count * cost, (shortfall - 1) * rounds.events());
      rounds.play(
          new Rounds.Round(groups, count * groups, window, look, done), Rounds.Joining.MERGE);
    }
  }
}
