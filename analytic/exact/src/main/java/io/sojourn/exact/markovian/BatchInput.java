package io.sojourn.exact.markovian;

import io.sojourn.error.ModelException;
import io.sojourn.random.Counts;
import io.sojourn.random.Law;
import java.util.stream.IntStream;

/**
 * One exponential server, and Poisson arrivals of batches: M<sup>X</sup>/M/1. Shortle et al.,
 * section 4.1.
 */
public final class BatchInput {
  private BatchInput() {}

  /**
   * Returns the mean number in the system, ρ (E X + E X²) / (2 E X (1 - ρ)), for batches of size X.
   */
  public static double meanNumber(double batchRate, Law size, double serviceRate) {
    double load = load(batchRate, size, serviceRate);
    return load * (size.mean() + size.moment(2)) / (2 * size.mean() * (1 - load));
  }

  /**
   * Returns the probabilities of 0, 1, ..., {@code most} in the system.
   *
   * <p>The count falls from n + 1 as often as batches carry it past n. Every term of that balance
   * is positive, so far tails keep their digits.
   */
  public static double[] probabilities(double batchRate, Law size, double serviceRate, int most) {
    Checks.atLeast(0, most, "the largest count");
    double[] larger =
        IntStream.range(0, most).mapToDouble(members -> size.tail(members + 0.5)).toArray();
    double[] probabilities = new double[most + 1];
    probabilities[0] = 1 - load(batchRate, size, serviceRate);
    for (int count = 0; count < most; count++) {
      for (int jump = 0; jump <= count && larger[jump] > 0; jump++) {
        probabilities[count + 1] +=
            batchRate / serviceRate * probabilities[count - jump] * larger[jump];
      }
    }
    return probabilities;
  }

  private static double load(double batchRate, Law size, double serviceRate) {
    if (!Counts.isCount(size)) {
      throw new ModelException(
          "the batch size is " + size + ". Give a law of whole numbers that are not negative.");
    }
    return Checks.load(batchRate * size.mean(), serviceRate);
  }
}
