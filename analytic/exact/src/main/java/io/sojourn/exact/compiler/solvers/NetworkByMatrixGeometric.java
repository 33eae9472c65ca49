package io.sojourn.exact.compiler.solvers;

import io.sojourn.exact.compiler.NetworkChain;
import io.sojourn.exact.compiler.Variant;

/** The method {@code matrix-geometric} for a network. */
public final class NetworkByMatrixGeometric extends NetworkChain {
  /** Creates the solver. */
  public NetworkByMatrixGeometric() {
    super(Variant.MATRIX_GEOMETRIC);
  }
}
