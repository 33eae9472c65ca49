package io.sojourn.experiment;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Replications that are run at once.
 *
 * @param replications shared out among the groups
 * @param window none for a finite span
 * @param look the measured time that counts as one independent observation
 * @param doneAfter the share of the experiment that will then be done, as far as that is known
 */
record Round(
    int groups, long replications, @Nullable Window window, double look, double doneAfter) {
  /** How a round's groups join those before. */
  enum Joining {
    /** They are added to them, one to one. */
    MERGE,
    /** They stand beside them. */
    APPEND,
    /** They take their place. */
    REPLACE,
    /**
     * They take their place, on random numbers of their own: a pilot that is picked for looking
     * calm must not live on in the estimates.
     */
    PILOT
  }

  /** Returns an assignment for each group, with the replications numbered from a first one. */
  List<Assignment> assignments(long seed, Sampling sampling, long first) {
    List<Assignment> assignments = new ArrayList<>();
    for (int i = 0; i < groups; i++) {
      long from = replications * i / groups;
      long to = replications * (i + 1) / groups;
      assignments.add(
          new Assignment(
              seed, sampling, first + from, to - from, window, groups == 1 && window != null));
    }
    return assignments;
  }
}
