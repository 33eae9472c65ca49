package io.sojourn.optimization.search;

import io.sojourn.model.Problem;
import io.sojourn.result.Results;
import java.util.List;
import java.util.Map;

/**
 * The best choice that a search found.
 *
 * @param problem the family's problem at that choice
 * @param results its results, after a line for each chosen parameter and one for {@code objective}
 * @param neighbours the choice itself, and the points next to it in each parameter, in order
 * @param proven whether every other choice has been ruled out
 */
public record Optimum(
    Map<String, Double> parameters,
    Problem problem,
    Results results,
    List<Candidate> neighbours,
    boolean proven) {}
