package io.sojourn.experiment;

import java.util.ArrayList;
import java.util.List;

/** Observations in independent groups, each with a tally for every question. */
final class Groups {
  static final int MOST = 64;

  private final List<List<Tally>> groups = new ArrayList<>();
  private long replications;
  private double measured;
  private double looks;

  /** Moves observations to the group at a position, which may be the next free one. */
  void add(int position, List<Tally> tallies) {
    if (position == groups.size()) {
      groups.add(Tally.emptyCopies(tallies));
    }
    Tally.drainAll(groups.get(position), tallies);
  }

  /**
   * Counts the replications and the measured time behind a batch or an outcome, which is at least
   * one look.
   */
  void count(long moreReplications, double time, Round round) {
    replications += moreReplications;
    measured += time;
    looks +=
        round.window() == null
            ? moreReplications
            : Math.max(Math.signum(time), time / round.look());
  }

  int size() {
    return groups.size();
  }

  long replications() {
    return Math.max(1, replications);
  }

  /** Returns each group's tally for a question. */
  List<Tally> of(int question) {
    return groups.stream().map(group -> group.get(question)).toList();
  }

  /**
   * Returns what these observations could have missed. Unless the run is ordered, that must shrink
   * as it goes on, or it would never stop.
   */
  Doubt doubt(Span span, boolean ordered) {
    double unseen = Intervals.UNSEEN / looks;
    if (!(span instanceof Span.LongRun longRun)) {
      return new Doubt(unseen, unseen);
    }
    double cycle = Math.max(2 * longRun.eventTime, longRun.slowest);
    double edge = cycle * Math.max(Intervals.UNSEEN, (double) replications) / measured;
    return new Doubt(unseen, ordered ? edge : Math.min(unseen, edge));
  }
}
