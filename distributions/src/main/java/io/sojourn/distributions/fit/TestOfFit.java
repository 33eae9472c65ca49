package io.sojourn.distributions.fit;

/**
 * The outcome of a test.
 *
 * @param pValue the chance of so poor a fit, or a poorer one, if the law is right
 */
public record TestOfFit(String name, double statistic, double pValue) {
  /** The usual level of significance. */
  public static final double LEVEL = 0.05;

  /** Tells whether this test by itself rejects the law at the 5% level. */
  public boolean isRejected() {
    return pValue < LEVEL;
  }
}
