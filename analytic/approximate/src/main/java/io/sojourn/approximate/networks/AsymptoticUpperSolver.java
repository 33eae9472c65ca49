package io.sojourn.approximate.networks;

import io.sojourn.result.Kind;

/** The upper bounds of {@link AsymptoticSolver}: on throughputs, utilizations and {@code W}. */
public final class AsymptoticUpperSolver extends AsymptoticSolver {
  @Override
  public String name() {
    return "asymptotic-upper";
  }

  @Override
  public String description() {
    return "Upper bounds for a closed network, from its demands alone.";
  }

  @Override
  public Kind kind() {
    return Kind.UPPER_BOUND;
  }
}
