package io.sojourn.exact.compiler.solvers;

import io.sojourn.exact.compiler.NetworkChain;
import io.sojourn.exact.compiler.Variant;

/** The method {@code markov-chain} for a network. */
public final class NetworkByMarkovChain extends NetworkChain {
  /** Creates the solver. */
  public NetworkByMarkovChain() {
    super(Variant.MARKOV_CHAIN);
  }
}
