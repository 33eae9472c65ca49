package io.sojourn.experiment;

import io.sojourn.question.Question;
import io.sojourn.result.Answer;
import java.util.Collections;
import java.util.Map;

/** How much an experiment ran, and what it found. */
public final class Effort {
  private final double length;
  private final Map<Question, Answer> estimates;

  Effort(double length, Map<Question, Answer> estimates) {
    this.length = length;
    this.estimates = Collections.unmodifiableMap(estimates);
  }

  /**
   * Returns the time of the shortest replication, its warm-up included; infinite for a finite span.
   */
  public double length() {
    return length;
  }

  /** Returns the answers that the inquiry was given. */
  public Map<Question, Answer> estimates() {
    return estimates;
  }
}
