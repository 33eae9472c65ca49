package io.sojourn.approximate.moments;

import io.sojourn.approximate.TwoMoments;
import io.sojourn.queue.QueueModel;
import io.sojourn.result.Kind;

/** See {@link TwoMoments#daleyUpperBound}. */
public final class DaleyUpperSolver extends MeanWaitSolver {
  @Override
  public String name() {
    return "daley-upper";
  }

  @Override
  public String description() {
    return "Daley's upper bound on the wait of G/G/1.";
  }

  @Override
  public Kind kind() {
    return Kind.UPPER_BOUND;
  }

  @Override
  double meanWait(TwoMoments queue, QueueModel model) {
    return queue.daleyUpperBound();
  }

  @Override
  String formula() {
    return "Wq ≤ λ (ρ (2 - ρ) var(gap) + var(S)) / (2 (1 - ρ))";
  }

  @Override
  String source() {
    return "Bertsekas and Gallager, section 3.5.4";
  }

  @Override
  int rank() {
    return 20;
  }

  @Override
  boolean takesSeveralServers() {
    return false;
  }
}
