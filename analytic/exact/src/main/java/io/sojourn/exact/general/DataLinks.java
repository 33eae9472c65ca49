package io.sojourn.exact.general;

import io.sojourn.distributions.Deterministic;
import io.sojourn.distributions.Geometric;
import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import io.sojourn.random.RandomVariable;

/**
 * Delays of packets of one length on a data link. The unit of time is one packet's transmission on
 * the whole channel. Bertsekas and Gallager, examples 3.15 and 3.16.
 */
public final class DataLinks {
  private DataLinks() {}

  /**
   * Returns the time that a packet holds a go-back-n link, for use as a service law: 1, and n more
   * for each error.
   *
   * @param window n, the frames that are sent again after an error
   */
  public static RandomVariable goBackService(int window, double errorProbability) {
    if (!(window >= 1 && errorProbability >= 0 && errorProbability < 1)) {
      throw new ModelException(
          "the window is "
              + window
              + " and the chance of an error "
              + Words.number(errorProbability)
              + ". Give a window of 1 or more, and a chance from 0 to below 1.");
    }
    return errorProbability == 0
        ? Deterministic.of(1)
        : Geometric.fromZero(errorProbability / (1 - errorProbability)).affine(window, 1);
  }

  /** Returns the mean wait of Poisson packets for a go-back-n link. */
  public static double goBackWait(double arrivalRate, int window, double errorProbability) {
    return PollaczekKhintchine.meanWait(arrivalRate, goBackService(window, errorProbability));
  }

  /**
   * Returns the mean delay, transmission included, when each of m equal streams has its own
   * frequency band (FDM).
   */
  public static double frequencyDivisionDelay(int streams, double totalRate) {
    if (streams < 1) {
      throw new ModelException("there are " + streams + " streams. Give 1 or more.");
    }
    return PollaczekKhintchine.meanWait(totalRate / streams, Deterministic.of(streams)) + streams;
  }

  /**
   * Returns that delay if packets can start only at multiples of m, which adds half a slot (slotted
   * FDM).
   */
  public static double slottedFrequencyDivisionDelay(int streams, double totalRate) {
    return frequencyDivisionDelay(streams, totalRate) + streams / 2.0;
  }

  /**
   * Returns the mean delay when the streams take turns at the whole channel (TDM): the same wait,
   * and a transmission of 1.
   */
  public static double timeDivisionDelay(int streams, double totalRate) {
    return slottedFrequencyDivisionDelay(streams, totalRate) - streams + 1;
  }
}
