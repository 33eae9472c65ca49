package io.sojourn.approximate.moments;

import io.sojourn.approximate.TwoMoments;
import io.sojourn.queue.QueueModel;
import io.sojourn.result.Kind;

/** See {@link TwoMoments#kingmanUpperBound}. */
public final class KingmanUpperSolver extends MeanWaitSolver {

  /** Creates the solver. */
  public KingmanUpperSolver() {
    super(
        Kind.UPPER_BOUND,
        "kingman-upper",
        "Kingman's upper bound on the wait of G/G/c.",
        "Wq ≤ λ (c var(gap) + var(S)) / (2 c (1 - ρ))",
        "Shortle et al., (8.13) and section 8.1.3",
        10);
  }

  @Override
  double meanWait(TwoMoments queue, QueueModel model) {
    return queue.kingmanUpperBound();
  }
}
