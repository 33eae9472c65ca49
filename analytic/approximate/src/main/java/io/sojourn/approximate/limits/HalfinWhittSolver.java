package io.sojourn.approximate.limits;

import io.sojourn.approximate.SquareRootLaw;

/** See {@link SquareRootLaw#waitProbability}. */
public final class HalfinWhittSolver extends ManyServersSolver {
  @Override
  public String name() {
    return "halfin-whitt";
  }

  @Override
  public String description() {
    return "The share who wait in M/M/c, in the limit of many servers.";
  }

  @Override
  double waitProbability(double beta) {
    return SquareRootLaw.waitProbability(beta);
  }

  @Override
  String formula() {
    return "p_wait ≈ φ(β) / (φ(β) + β Φ(β))";
  }
}
