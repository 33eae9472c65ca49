package io.sojourn.approximate.networks;

import io.sojourn.approximate.TwoMoments;

/**
 * Kleinrock's independence approximation for packet networks: every line is an M/G/1 queue at its
 * total flow, even if packets keep their length. It suits lines that merge many streams, and costs
 * the traffic equations. Bertsekas and Gallager, section 3.6.1.
 */
public final class KleinrockSolver extends DecompositionSolver {

  /** Creates the solver. */
  public KleinrockSolver() {
    super(
        "kleinrock",
        "Packet networks, with every line an M/G/1 queue.",
        "Wq ≈ Wq(M/M/c) (1 + Cs) / 2",
        "Bertsekas and Gallager, section 3.6.1",
        10);
  }

  @Override
  double meanWait(TwoMoments queue) {
    return queue.allenCunneen();
  }

  @Override
  boolean followsScvs() {
    return false;
  }
}
