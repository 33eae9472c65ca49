package io.sojourn.approximate.networks;

import io.sojourn.approximate.TwoMoments;

/**
 * Tandems and other open networks, with {@link TwoMoments#sakasegawa} at each station. It costs a
 * few passes over the routing. Van Foreest, section 6.5.
 */
public final class SakasegawaNetworkSolver extends DecompositionSolver {

  /** Creates the solver. */
  public SakasegawaNetworkSolver() {
    super(
        "sakasegawa",
        "Open networks, with Sakasegawa's wait at each station.",
        "Wq ≈ (Ca + Cs) / 2 × ρ^(√(2 (c + 1)) - 1) / (1 - ρ) × E(S) / c",
        "van Foreest, section 6.5",
        20);
  }

  @Override
  double meanWait(TwoMoments queue) {
    return queue.sakasegawa();
  }
}
