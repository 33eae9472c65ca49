package io.sojourn.approximate.moments;

import io.sojourn.approximate.TwoMoments;
import io.sojourn.queue.QueueModel;
import io.sojourn.result.Kind;

/** See {@link TwoMoments#marchal}. */
public final class MarchalSolver extends MeanWaitSolver {

  /** Creates the solver. */
  public MarchalSolver() {
    super(
        Kind.APPROXIMATION,
        "marchal",
        "Kingman's upper bound, scaled to be exact for M/G/1.",
        "Wq ≈ λ (var(gap) + var(S)) / (2 (1 - ρ)) × (ρ² + λ² var(S)) / (1 + λ² var(S))",
        "Shortle et al., section 8.2.1",
        35);
  }

  @Override
  double meanWait(TwoMoments queue, QueueModel model) {
    return queue.marchal();
  }

  @Override
  boolean takesSeveralServers() {
    return false;
  }
}
