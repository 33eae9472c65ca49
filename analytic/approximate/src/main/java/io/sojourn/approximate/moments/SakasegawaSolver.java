package io.sojourn.approximate.moments;

import io.sojourn.approximate.TwoMoments;
import io.sojourn.queue.QueueModel;

/** See {@link TwoMoments#sakasegawa}. */
public final class SakasegawaSolver extends MeanWaitSolver {
  @Override
  public String name() {
    return "sakasegawa";
  }

  @Override
  public String description() {
    return "A closed form for the wait of G/G/c.";
  }

  @Override
  double meanWait(TwoMoments queue, QueueModel model) {
    return queue.sakasegawa();
  }

  @Override
  String formula() {
    return "Wq ≈ (Ca + Cs) / 2 × ρ^(√(2 (c + 1)) - 1) / (1 - ρ) × E(S) / c";
  }

  @Override
  String source() {
    return "van Foreest, sections 6.1 to 6.4";
  }

  @Override
  int rank() {
    return 20;
  }
}
