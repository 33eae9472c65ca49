package io.sojourn.approximate.moments;

import io.sojourn.approximate.TwoMoments;
import io.sojourn.queue.QueueModel;
import io.sojourn.result.Kind;

/** See {@link TwoMoments#kraemerLangenbachBelz}. */
public final class KraemerLangenbachBelzSolver extends MeanWaitSolver {

  /** Creates the solver. */
  public KraemerLangenbachBelzSolver() {
    super(
        Kind.APPROXIMATION,
        "kraemer-langenbach-belz",
        "The scaled wait of M/M/c, lowered for regular arrivals.",
        "Wq ≈ (Ca + Cs) / 2 × Wq of M/M/c × exp(-2 (1 - ρ) max(0, 1 - Ca)² / (3 ρ (Ca + Cs)))",
        "Shortle et al., (8.40) and (8.41)",
        50);
  }

  @Override
  double meanWait(TwoMoments queue, QueueModel model) {
    return queue.kraemerLangenbachBelz();
  }
}
