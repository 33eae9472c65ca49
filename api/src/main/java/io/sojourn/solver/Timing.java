package io.sojourn.solver;

import io.sojourn.model.Feature;
import io.sojourn.question.Question;
import java.util.Optional;

/**
 * Questions that a solver sees only if it handles them, so that none is given a long-run value by
 * mistake.
 */
public enum Timing implements Feature {
  /** Questions in {@code at(t, ...)}. */
  AT,
  /** Questions in {@code customer(k, ...)}. */
  CUSTOMER;

  @Override
  public String description() {
    return this == AT ? "values at a given time" : "values for a given customer";
  }

  static Optional<Timing> of(Question question) {
    return switch (question.epoch().type()) {
      case OVERALL -> Optional.empty();
      case AT -> Optional.of(AT);
      case CUSTOMER -> Optional.of(CUSTOMER);
    };
  }
}
