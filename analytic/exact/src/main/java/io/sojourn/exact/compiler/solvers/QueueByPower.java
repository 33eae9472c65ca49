package io.sojourn.exact.compiler.solvers;

import io.sojourn.exact.compiler.QueueChain;
import io.sojourn.exact.compiler.Variant;

/** The method {@code power} for a queue. */
public final class QueueByPower extends QueueChain {
  /** Creates the solver. */
  public QueueByPower() {
    super(Variant.POWER);
  }
}
