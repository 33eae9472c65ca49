package io.sojourn.distributions.fit;

import java.util.Locale;

/** How the parameters of a law were chosen. */
public enum Estimator {
  /** They make the sample likeliest. */
  LIKELIHOOD,
  /** They give the law the sample's mean and variance. */
  MOMENTS;

  /** Returns the name in small letters. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
