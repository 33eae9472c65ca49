package io.sojourn.exact.compiler.solvers;

import io.sojourn.exact.compiler.QueueChain;
import io.sojourn.exact.compiler.Variant;

/** The method {@code matrix-geometric} for a queue. */
public final class QueueByMatrixGeometric extends QueueChain {
  /** Creates the solver. */
  public QueueByMatrixGeometric() {
    super(Variant.MATRIX_GEOMETRIC);
  }
}
