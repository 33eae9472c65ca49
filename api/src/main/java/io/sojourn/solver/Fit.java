package io.sojourn.solver;

import java.util.Optional;

/**
 * How well a solver suits a model. Among solvers of one kind, the highest rank is asked first.
 *
 * @param refusal why the solver does not apply, if it does not
 */
public record Fit(int rank, Optional<String> refusal) {
  /** The usual rank of a formula, or of something as quick. */
  public static final int CLOSED_FORM = 300;

  /** The usual rank of a method that takes some milliseconds. */
  public static final int NUMERICAL = 200;

  /** The usual rank of a method that may take seconds. */
  public static final int HEAVY = 100;

  /** Applies, but only when named or compared. */
  public static final Fit ON_REQUEST = rank(0);

  /** Returns the fit of a solver that applies; the rank is positive. */
  public static Fit rank(int rank) {
    return new Fit(rank, Optional.empty());
  }

  /** Returns the fit of a solver that does not apply: "needs phase-type service". */
  public static Fit declined(String reason) {
    return new Fit(0, Optional.of(reason));
  }
}
