package io.sojourn.approximate.networks;

import io.sojourn.approximate.TwoMoments;

/**
 * Kleinrock's independence approximation for packet networks: every line is an M/G/1 queue at its
 * total flow, even if packets keep their length. It suits lines that merge many streams, and costs
 * the traffic equations. Bertsekas and Gallager, section 3.6.1.
 */
public final class KleinrockSolver extends DecompositionSolver {
  @Override
  public String name() {
    return "kleinrock";
  }

  @Override
  public String description() {
    return "Packet networks, with every line an M/G/1 queue.";
  }

  @Override
  double meanWait(TwoMoments queue) {
    return queue.allenCunneen();
  }

  @Override
  String formula() {
    return "Wq ≈ Wq(M/M/c) (1 + Cs) / 2";
  }

  @Override
  String source() {
    return "Bertsekas and Gallager, section 3.6.1";
  }

  @Override
  int rank() {
    return 10;
  }

  @Override
  boolean followsScvs() {
    return false;
  }
}
