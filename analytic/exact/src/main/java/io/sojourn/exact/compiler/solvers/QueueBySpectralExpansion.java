package io.sojourn.exact.compiler.solvers;

import io.sojourn.exact.compiler.QueueChain;
import io.sojourn.exact.compiler.Variant;

/** The method {@code spectral-expansion} for a queue. */
public final class QueueBySpectralExpansion extends QueueChain {
  /** Creates the solver. */
  public QueueBySpectralExpansion() {
    super(Variant.SPECTRAL_EXPANSION);
  }
}
