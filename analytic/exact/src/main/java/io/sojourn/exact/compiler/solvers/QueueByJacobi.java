package io.sojourn.exact.compiler.solvers;

import io.sojourn.exact.compiler.QueueChain;
import io.sojourn.exact.compiler.Variant;

/** The method {@code jacobi} for a queue. */
public final class QueueByJacobi extends QueueChain {
  /** Creates the solver. */
  public QueueByJacobi() {
    super(Variant.JACOBI);
  }
}
