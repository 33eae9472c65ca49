package io.sojourn.result;

import java.util.Locale;

/** How far a number can be trusted, from the strongest to the weakest. */
public enum Kind {
  /** A closed form, or numerics with controlled error. */
  EXACT,
  /** A simulation's estimate, with a 95% interval. */
  ESTIMATE,
  /** A value whose error is not known. */
  APPROXIMATION,
  /** The true value is at most this. */
  UPPER_BOUND,
  /** The true value is at least this. */
  LOWER_BOUND;

  /** Tells whether this is one of the bounds. */
  public boolean isBound() {
    return this == UPPER_BOUND || this == LOWER_BOUND;
  }

  /** Returns the word that results show: {@code upper-bound}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
