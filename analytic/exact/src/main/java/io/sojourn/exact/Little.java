package io.sojourn.exact;

/**
 * Little's law: the mean number in a system is the rate at which customers enter it times their
 * mean stay. It holds for any system with a long run, and for any part of one. Shortle et al.,
 * section 1.4.
 */
public final class Little {
  private Little() {}

  /**
   * Returns L from the entry rate and W. With a cost per customer for W, this is H = λG of section
   * 1.4.2.
   */
  public static double meanNumber(double entryRate, double meanStay) {
    return entryRate * meanStay;
  }

  /** Returns W from L and the entry rate. */
  public static double meanStay(double meanNumber, double entryRate) {
    return meanNumber / entryRate;
  }

  /** Returns the entry rate from L and W. */
  public static double entryRate(double meanNumber, double meanStay) {
    return meanNumber / meanStay;
  }

  /**
   * Returns E[N (N - 1) ... (N - k + 1)] from the k-th moment of the stay: the distributional law,
   * for Poisson arrivals who leave in order. Shortle et al., section 1.4.3.
   */
  public static double factorialMoment(int order, double arrivalRate, double momentOfStay) {
    return Math.pow(arrivalRate, order) * momentOfStay;
  }
}
