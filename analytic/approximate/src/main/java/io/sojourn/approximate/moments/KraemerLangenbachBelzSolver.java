package io.sojourn.approximate.moments;

import io.sojourn.approximate.TwoMoments;
import io.sojourn.queue.QueueModel;

/** See {@link TwoMoments#kraemerLangenbachBelz}. */
public final class KraemerLangenbachBelzSolver extends MeanWaitSolver {
  @Override
  public String name() {
    return "kraemer-langenbach-belz";
  }

  @Override
  public String description() {
    return "The scaled wait of M/M/c, lowered for regular arrivals.";
  }

  @Override
  double meanWait(TwoMoments queue, QueueModel model) {
    return queue.kraemerLangenbachBelz();
  }

  @Override
  String formula() {
    return "Wq ≈ (Ca + Cs) / 2 × Wq of M/M/c × exp(-2 (1 - ρ) max(0, 1 - Ca)² / (3 ρ (Ca + Cs)))";
  }

  @Override
  String source() {
    return "Shortle et al., (8.40) and (8.41)";
  }

  @Override
  int rank() {
    return 50;
  }
}
