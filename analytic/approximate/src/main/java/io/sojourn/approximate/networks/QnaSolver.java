package io.sojourn.approximate.networks;

import io.sojourn.approximate.TwoMoments;

/**
 * The two-moment decomposition of Whitt's Queueing Network Analyzer, for open networks with renewal
 * arrivals, without its further corrections. It costs a few passes over the routing. Shortle et
 * al., sections 8.4.1 to 8.4.3.
 */
public final class QnaSolver extends DecompositionSolver {

  /** Creates the solver. */
  public QnaSolver() {
    super(
        "qna",
        "Open networks, as G/G/c queues joined by flows with two moments.",
        "Wq ≈ Wq(M/M/c) (Ca + Cs) / 2, and for c = 1 and Ca < 1 times exp(-2 (1 - ρ) (1 - Ca)² / (3 ρ (Ca + Cs)))",
        "Shortle et al., section 8.4",
        50);
  }

  @Override
  double meanWait(TwoMoments queue) {
    return queue.servers() == 1 ? queue.kraemerLangenbachBelz() : queue.allenCunneen();
  }
}
