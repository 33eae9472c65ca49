package io.sojourn.approximate.moments;

import io.sojourn.approximate.TwoMoments;
import io.sojourn.queue.QueueModel;

/** See {@link TwoMoments#marchal}. */
public final class MarchalSolver extends MeanWaitSolver {
  @Override
  public String name() {
    return "marchal";
  }

  @Override
  public String description() {
    return "Kingman's upper bound, scaled to be exact for M/G/1.";
  }

  @Override
  double meanWait(TwoMoments queue, QueueModel model) {
    return queue.marchal();
  }

  @Override
  String formula() {
    return "Wq ≈ λ (var(gap) + var(S)) / (2 (1 - ρ)) × (ρ² + λ² var(S)) / (1 + λ² var(S))";
  }

  @Override
  String source() {
    return "Shortle et al., section 8.2.1";
  }

  @Override
  int rank() {
    return 35;
  }

  @Override
  boolean takesSeveralServers() {
    return false;
  }
}
