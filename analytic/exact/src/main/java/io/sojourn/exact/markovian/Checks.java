package io.sojourn.exact.markovian;

import io.sojourn.error.ModelException;
import io.sojourn.error.UnstableException;
import io.sojourn.error.Words;

/** The checks on the arguments of the formulas. */
final class Checks {
  private Checks() {}

  static void rates(double... rates) {
    for (double rate : rates) {
      if (!(rate > 0 && Double.isFinite(rate))) {
        throw new ModelException(
            "a rate is " + Words.number(rate) + ". Give a positive, finite one.");
      }
    }
  }

  static void atLeast(double least, double value, String what) {
    if (!(value >= least && Double.isFinite(value))) {
      throw new ModelException(
          what + " is " + Words.number(value) + ". Give " + Words.number(least) + " or more.");
    }
  }

  /** Returns the ratio of two rates, which must be below 1. */
  static double load(double arriving, double served) {
    rates(arriving, served);
    if (arriving >= served) {
      throw new UnstableException(
          "the load is " + Words.number(100 * arriving / served, 4) + "%. Keep it below 100%.");
    }
    return arriving / served;
  }
}
