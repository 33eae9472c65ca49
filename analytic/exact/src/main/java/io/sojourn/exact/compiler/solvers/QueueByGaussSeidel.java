package io.sojourn.exact.compiler.solvers;

import io.sojourn.exact.compiler.QueueChain;
import io.sojourn.exact.compiler.Variant;

/** The method {@code gauss-seidel} for a queue. */
public final class QueueByGaussSeidel extends QueueChain {
  /** Creates the solver. */
  public QueueByGaussSeidel() {
    super(Variant.GAUSS_SEIDEL);
  }
}
