package io.sojourn.exact.compiler.solvers;

import io.sojourn.exact.compiler.QueueChain;
import io.sojourn.exact.compiler.Variant;

/** The method {@code runge-kutta} for a queue. */
public final class QueueByRungeKutta extends QueueChain {
  /** Creates the solver. */
  public QueueByRungeKutta() {
    super(Variant.RUNGE_KUTTA);
  }
}
