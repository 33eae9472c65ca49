package io.sojourn.optimization.search;

import io.sojourn.model.Problem;
import io.sojourn.result.Results;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** The best choice that a search found. */
public final class Optimum {
  private final Map<String, Double> parameters;
  private final Problem problem;
  private final Results results;
  private final List<Candidate> neighbours;
  private final boolean proven;

  Optimum(
      Map<String, Double> parameters,
      Problem problem,
      Results results,
      List<Candidate> neighbours,
      boolean proven) {
    this.parameters = Collections.unmodifiableMap(parameters);
    this.problem = problem;
    this.results = results;
    this.neighbours = neighbours;
    this.proven = proven;
  }

  /** Returns the chosen value of each parameter. */
  public Map<String, Double> parameters() {
    return parameters;
  }

  /** Returns the family's problem at that choice. */
  public Problem problem() {
    return problem;
  }

  /** Returns its results, after a line for each chosen parameter and one for {@code objective}. */
  public Results results() {
    return results;
  }

  /** Returns the choice itself and the points next to it in each parameter, in order. */
  public List<Candidate> neighbours() {
    return neighbours;
  }

  /** Tells whether every other choice has been ruled out, by the methods that the results name. */
  public boolean proven() {
    return proven;
  }

  @Override
  public String toString() {
    return results.toString();
  }
}
