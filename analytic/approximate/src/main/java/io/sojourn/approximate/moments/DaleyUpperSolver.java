package io.sojourn.approximate.moments;

import io.sojourn.approximate.TwoMoments;
import io.sojourn.queue.QueueModel;
import io.sojourn.result.Kind;

/** See {@link TwoMoments#daleyUpperBound}. */
public final class DaleyUpperSolver extends MeanWaitSolver {

  /** Creates the solver. */
  public DaleyUpperSolver() {
    super(
        Kind.UPPER_BOUND,
        "daley-upper",
        "Daley's upper bound on the wait of G/G/1.",
        "Wq ≤ λ (ρ (2 - ρ) var(gap) + var(S)) / (2 (1 - ρ))",
        "Bertsekas and Gallager, section 3.5.4",
        20);
  }

  @Override
  double meanWait(TwoMoments queue, QueueModel model) {
    return queue.daleyUpperBound();
  }

  @Override
  boolean takesSeveralServers() {
    return false;
  }
}
