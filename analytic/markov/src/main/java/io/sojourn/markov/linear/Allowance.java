package io.sojourn.markov.linear;

import io.sojourn.solver.DeclinedException;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/** What one computation may spend, in work and in memory. */
public record Allowance(double work, double bytes, Runnable checkCancelled) {
  public Allowance withWork(double limit) {
    return new Allowance(limit, bytes, checkCancelled);
  }

  /** Returns a meter that adds up work, and declines for a reason once there has been too much. */
  public DoubleConsumer meter(Supplier<String> reason) {
    double[] spent = {0};
    return amount -> {
      spent[0] += amount;
      require(spent[0], reason);
    };
  }

  /** Declines for a reason if some work would be too much. */
  public void require(double amount, Supplier<String> reason) {
    checkCancelled.run();
    if (amount > work) {
      throw new DeclinedException(reason.get());
    }
  }
}
