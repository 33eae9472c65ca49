package io.sojourn.approximate.moments;

import io.sojourn.approximate.TwoMoments;
import io.sojourn.queue.QueueModel;
import io.sojourn.result.Kind;

/** See {@link TwoMoments#marchalLowerBound}. */
public final class MarchalLowerSolver extends MeanWaitSolver {

  /** Creates the solver. */
  public MarchalLowerSolver() {
    super(
        Kind.LOWER_BOUND,
        "marchal-lower",
        "Marchal's lower bound on the wait of G/G/c.",
        "Wq ≥ ρ (ρ Cs + ρ - 2) / (2 λ (1 - ρ)) - (c - 1) E(S²) / (2 c E(S))",
        "Shortle et al., (8.14) and section 8.1.3",
        10);
  }

  @Override
  double meanWait(TwoMoments queue, QueueModel model) {
    return queue.marchalLowerBound();
  }
}
