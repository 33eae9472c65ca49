package io.sojourn.approximate.moments;

import io.sojourn.approximate.TwoMoments;
import io.sojourn.queue.QueueModel;
import io.sojourn.result.Kind;

/** See {@link TwoMoments#kingmanUpperBound}. */
public final class KingmanUpperSolver extends MeanWaitSolver {
  @Override
  public String name() {
    return "kingman-upper";
  }

  @Override
  public String description() {
    return "Kingman's upper bound on the wait of G/G/c.";
  }

  @Override
  public Kind kind() {
    return Kind.UPPER_BOUND;
  }

  @Override
  double meanWait(TwoMoments queue, QueueModel model) {
    return queue.kingmanUpperBound();
  }

  @Override
  String formula() {
    return "Wq ≤ λ (c var(gap) + var(S)) / (2 c (1 - ρ))";
  }

  @Override
  String source() {
    return "Shortle et al., (8.13) and section 8.1.3";
  }

  @Override
  int rank() {
    return 10;
  }
}
