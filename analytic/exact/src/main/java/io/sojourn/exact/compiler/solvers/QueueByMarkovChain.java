package io.sojourn.exact.compiler.solvers;

import io.sojourn.exact.compiler.QueueChain;
import io.sojourn.exact.compiler.Variant;

/** The method {@code markov-chain} for a queue. */
public final class QueueByMarkovChain extends QueueChain {
  /** Creates the solver. */
  public QueueByMarkovChain() {
    super(Variant.MARKOV_CHAIN);
  }
}
