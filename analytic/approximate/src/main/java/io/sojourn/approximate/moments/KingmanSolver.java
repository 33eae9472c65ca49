package io.sojourn.approximate.moments;

import io.sojourn.approximate.TwoMoments;
import io.sojourn.queue.QueueModel;
import io.sojourn.result.Kind;

/** Kingman's formula for one server. See {@link TwoMoments#allenCunneen}. */
public final class KingmanSolver extends MeanWaitSolver {

  /** Creates the solver. */
  public KingmanSolver() {
    super(
        Kind.APPROXIMATION,
        "kingman",
        "The wait of M/M/1, scaled by the variability.",
        "Wq ≈ (Ca + Cs) / 2 × ρ / (1 - ρ) × E(S)",
        "Shortle et al., (8.20)",
        38);
  }

  @Override
  double meanWait(TwoMoments queue, QueueModel model) {
    return queue.allenCunneen();
  }

  @Override
  boolean takesSeveralServers() {
    return false;
  }
}
