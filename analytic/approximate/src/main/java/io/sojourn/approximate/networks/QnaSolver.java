package io.sojourn.approximate.networks;

import io.sojourn.approximate.TwoMoments;

/**
 * The two-moment decomposition of Whitt's Queueing Network Analyzer, for open networks with renewal
 * arrivals, without its further corrections. It costs a few passes over the routing. Shortle et
 * al., sections 8.4.1 to 8.4.3.
 */
public final class QnaSolver extends DecompositionSolver {
  @Override
  public String name() {
    return "qna";
  }

  @Override
  public String description() {
    return "Open networks, as G/G/c queues joined by flows with two moments.";
  }

  @Override
  double meanWait(TwoMoments queue) {
    return queue.servers() == 1 ? queue.kraemerLangenbachBelz() : queue.allenCunneen();
  }

  @Override
  String formula() {
    return "Wq ≈ Wq(M/M/c) (Ca + Cs) / 2, and for c = 1 and Ca < 1 times exp(-2 (1 - ρ) (1 - Ca)² / (3 ρ (Ca + Cs)))";
  }

  @Override
  String source() {
    return "Shortle et al., section 8.4";
  }

  @Override
  int rank() {
    return 50;
  }
}
