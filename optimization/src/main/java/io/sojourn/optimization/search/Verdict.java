package io.sojourn.optimization.search;

import io.sojourn.result.Kind;

/**
 * How sure a search is of its choice.
 *
 * @param proven whether every other choice has been ruled out
 * @param doubtful whether the words are a warning
 */
record Verdict(boolean proven, boolean doubtful, String words) {
  static final Verdict STOPPED =
      new Verdict(false, true, "The search was stopped early, so a better choice may exist.");

  /** Returns the verdict when every other choice has been ruled out by answers of some kind. */
  static Verdict proof(Kind kind) {
    return new Verdict(
        true,
        false,
        "Every other choice has been ruled out"
            + (kind == Kind.EXACT ? "." : ", as far as the approximation holds."));
  }

  static Verdict bestOf(int points) {
    return new Verdict(
        false,
        false,
        "It is the best of "
            + points
            + " points, from a scan of the whole range and a close look at its best valleys; it is not proven that no narrow one is better.");
  }
}
