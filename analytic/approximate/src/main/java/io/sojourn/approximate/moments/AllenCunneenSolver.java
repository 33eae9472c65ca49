package io.sojourn.approximate.moments;

import io.sojourn.approximate.TwoMoments;
import io.sojourn.queue.QueueModel;

/** See {@link TwoMoments#allenCunneen}. */
public final class AllenCunneenSolver extends MeanWaitSolver {
  @Override
  public String name() {
    return "allen-cunneen";
  }

  @Override
  public String description() {
    return "The wait of M/M/c, scaled by the variability.";
  }

  @Override
  double meanWait(TwoMoments queue, QueueModel model) {
    return queue.allenCunneen();
  }

  @Override
  String formula() {
    return "Wq ≈ (Ca + Cs) / 2 × Wq of M/M/c";
  }

  @Override
  String source() {
    return "Shortle et al., (8.21)";
  }

  @Override
  int rank() {
    return 40;
  }
}
