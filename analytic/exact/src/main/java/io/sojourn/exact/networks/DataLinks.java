package io.sojourn.exact.networks;

import io.sojourn.distributions.Deterministic;
import io.sojourn.distributions.Geometric;
import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import io.sojourn.random.RandomVariable;

/** Service times of data links. */
public final class DataLinks {
  private DataLinks() {}

  /**
   * Returns the frames that one packet takes under go-back-n: its own, and n more for each error.
   * Use it as the service of a queue. Bertsekas and Gallager, example 3.15.
   *
   * @param window n, the frames that are sent again after an error
   * @param errorRate the chance that a frame is received wrongly
   */
  public static RandomVariable goBackN(int window, double errorRate) {
    if (window < 1 || !(errorRate >= 0 && errorRate < 1)) {
      throw new ModelException(
          "go-back-n has the window "
              + window
              + " and the error rate "
              + Words.number(errorRate)
              + ". Give a window from 1, and a rate from 0 to below 1.");
    }
    return errorRate == 0
        ? Deterministic.of(1)
        : Geometric.fromZero(errorRate / (1 - errorRate)).affine(window, 1);
  }
}
