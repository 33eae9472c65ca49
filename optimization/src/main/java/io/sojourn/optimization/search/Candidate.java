package io.sojourn.optimization.search;

import io.sojourn.error.Words;
import io.sojourn.result.Answer;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One choice of the parameters, and what came of it.
 *
 * @param objective empty if the model has no value there
 * @param constraints the measured side of each constraint, by its text
 * @param fault why it is not feasible; empty if it is
 */
public record Candidate(
    Map<String, Double> parameters,
    Optional<Answer> objective,
    Map<String, Answer> constraints,
    Optional<String> fault) {
  @Override
  public String toString() {
    return parameters.entrySet().stream()
        .map(entry -> entry.getKey() + " = " + Words.number(entry.getValue()))
        .collect(Collectors.joining(", "));
  }
}
