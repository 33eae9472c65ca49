package io.sojourn.approximate.moments;

import io.sojourn.approximate.TwoMoments;
import io.sojourn.queue.QueueModel;
import io.sojourn.result.Kind;

/** See {@link TwoMoments#sakasegawa}. */
public final class SakasegawaSolver extends MeanWaitSolver {

  /** Creates the solver. */
  public SakasegawaSolver() {
    super(
        Kind.APPROXIMATION,
        "sakasegawa",
        "A closed form for the wait of G/G/c.",
        "Wq ≈ (Ca + Cs) / 2 × ρ^(√(2 (c + 1)) - 1) / (1 - ρ) × E(S) / c",
        "van Foreest, sections 6.1 to 6.4",
        20);
  }

  @Override
  double meanWait(TwoMoments queue, QueueModel model) {
    return queue.sakasegawa();
  }
}
