package io.sojourn.exact.compiler.solvers;

import io.sojourn.exact.compiler.QueueChain;
import io.sojourn.exact.compiler.Variant;

/** The method {@code uniformization} for a queue. */
public final class QueueByUniformization extends QueueChain {
  /** Creates the solver. */
  public QueueByUniformization() {
    super(Variant.UNIFORMIZATION);
  }
}
