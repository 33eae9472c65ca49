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

  /**
   * Returns how much to add, as a multiple of what there is. It aims well past the precision: a run
   * that stops the moment it looks precise favours calm stretches, and its interval is too narrow.
   * But it takes no leap on a rough guess.
   */
  static double growth(double shortfall) {
    return Math.min(7, 1.3 * shortfall - 1);
  }

  /** Without a window, each replication ends by itself. */
  static void run(Rounds rounds, OptionalInt ordered, @Nullable Window window) {
    double look = window == null ? 1 : window.measured() / Window.SEGMENTS;
    if (ordered.isPresent()) {
      int count = ordered.getAsInt();
      rounds.play(
          new Round(Math.min(count, Groups.MOST), count, window, look, 1), Round.Joining.REPLACE);
      return;
    }
    double each =
        rounds.play(new Round(TRIAL, TRIAL, window, look, 0), Round.Joining.REPLACE)
            / (double) TRIAL;
    int more = (int) Math.min(Groups.MOST - TRIAL, rounds.budget() / each);
    if (more > 1) {
      rounds.play(
          new Round(more, more, window, look, rounds.doneAfter(more * each, rounds.budget())),
          Round.Joining.APPEND);
    }
    while (!rounds.isCancelled()) {
      double shortfall = Math.max(rounds.shortfall(), FEWEST_EVENTS / rounds.events());
      int groups = rounds.groups();
      double perGroup = (double) rounds.replications() / groups;
      double cost = rounds.events() / perGroup;
      long count = (long) Math.min(Math.ceil(perGroup * growth(shortfall)), rounds.budget() / cost);
      if (shortfall <= 1 || count < 1) {
        return;
      }
      double done = rounds.doneAfter(count * cost, (shortfall - 1) * rounds.events());
      rounds.play(new Round(groups, count * groups, window, look, done), Round.Joining.MERGE);
    }
  }
}
