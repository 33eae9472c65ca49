package io.sojourn.approximate.moments;

import io.sojourn.approximate.TwoMoments;
import io.sojourn.queue.QueueModel;
import io.sojourn.result.Kind;

/** See {@link TwoMoments#allenCunneen}. */
public final class AllenCunneenSolver extends MeanWaitSolver {

  /** Creates the solver. */
  public AllenCunneenSolver() {
    super(
        Kind.APPROXIMATION,
        "allen-cunneen",
        "The wait of M/M/c, scaled by the variability.",
        "Wq ≈ (Ca + Cs) / 2 × Wq of M/M/c",
        "Shortle et al., (8.21)",
        40);
  }

  @Override
  double meanWait(TwoMoments queue, QueueModel model) {
    return queue.allenCunneen();
  }
}
