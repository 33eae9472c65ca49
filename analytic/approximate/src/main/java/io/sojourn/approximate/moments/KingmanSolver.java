package io.sojourn.approximate.moments;

import io.sojourn.approximate.TwoMoments;
import io.sojourn.queue.QueueModel;

/** Kingman's formula for one server. See {@link TwoMoments#allenCunneen}. */
public final class KingmanSolver extends MeanWaitSolver {
  @Override
  public String name() {
    return "kingman";
  }

  @Override
  public String description() {
    return "The wait of M/M/1, scaled by the variability.";
  }

  @Override
  double meanWait(TwoMoments queue, QueueModel model) {
    return queue.allenCunneen();
  }

  @Override
  String formula() {
    return "Wq ≈ (Ca + Cs) / 2 × ρ / (1 - ρ) × E(S)";
  }

  @Override
  String source() {
    return "Shortle et al., (8.20)";
  }

  @Override
  int rank() {
    return 38;
  }

  @Override
  boolean takesSeveralServers() {
    return false;
  }
}
