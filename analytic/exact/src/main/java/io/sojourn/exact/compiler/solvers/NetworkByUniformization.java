package io.sojourn.exact.compiler.solvers;

import io.sojourn.exact.compiler.NetworkChain;
import io.sojourn.exact.compiler.Variant;

/** The method {@code uniformization} for a network. */
public final class NetworkByUniformization extends NetworkChain {
  /** Creates the solver. */
  public NetworkByUniformization() {
    super(Variant.UNIFORMIZATION);
  }
}
