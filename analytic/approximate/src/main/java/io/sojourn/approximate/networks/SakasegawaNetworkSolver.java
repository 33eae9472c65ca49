package io.sojourn.approximate.networks;

import io.sojourn.approximate.TwoMoments;

/**
 * Tandems and other open networks, with {@link TwoMoments#sakasegawa} at each station. It costs a
 * few passes over the routing. Van Foreest, section 6.5.
 */
public final class SakasegawaNetworkSolver extends DecompositionSolver {
  @Override
  public String name() {
    return "sakasegawa";
  }

  @Override
  public String description() {
    return "Open networks, with Sakasegawa's wait at each station.";
  }

  @Override
  double meanWait(TwoMoments queue) {
    return queue.sakasegawa();
  }

  @Override
  String formula() {
    return "Wq ≈ (Ca + Cs) / 2 × ρ^(√(2 (c + 1)) - 1) / (1 - ρ) × E(S) / c";
  }

  @Override
  String source() {
    return "van Foreest, section 6.5";
  }

  @Override
  int rank() {
    return 20;
  }
}
