package io.sojourn.exact.findings;

import io.sojourn.solver.DeclinedException;

/**
 * A cap on the arithmetic of one solution, about a second's worth, which also notices a
 * cancellation.
 */
public final class Allowance {
  private static final double MOST_OPERATIONS = 1.5e9;

  private final Runnable checkCancelled;
  private double spent;

  /** Starts with nothing spent. */
  public Allowance(Runnable checkCancelled) {
    this.checkCancelled = checkCancelled;
  }

  /** Counts operations that are about to be done, and declines if they are too many. */
  public void spend(double operations) {
    spent += operations;
    if (!(spent <= MOST_OPERATIONS)) {
      throw new DeclinedException("would take too long");
    }
    checkCancelled.run();
  }
}
