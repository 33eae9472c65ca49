package io.sojourn.approximate.networks;

import io.sojourn.result.Kind;

/** The lower bounds of {@link AsymptoticSolver}: on throughputs, utilizations and {@code W}. */
public final class AsymptoticLowerSolver extends AsymptoticSolver {
  @Override
  public String name() {
    return "asymptotic-lower";
  }

  @Override
  public String description() {
    return "Lower bounds for a closed network, from its demands alone.";
  }

  @Override
  public Kind kind() {
    return Kind.LOWER_BOUND;
  }
}
