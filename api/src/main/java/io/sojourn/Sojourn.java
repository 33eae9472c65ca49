package io.sojourn;

import io.sojourn.model.Model;
import io.sojourn.model.Problem;
import io.sojourn.question.Query;
import io.sojourn.result.Results;
import io.sojourn.solver.Dispatcher;
import io.sojourn.solver.Options;

/** Solves models with the best of the installed methods. */
public final class Sojourn {
  private Sojourn() {}

  /** Answers questions about a model; with none, its usual measures. */
  public static Results solve(Model model, Query... queries) {
    return solve(Problem.of(model, queries));
  }

  /** Answers expressions about a model: {@code "P(wait > 5)"}, {@code "3 * L + E(n^2)"}. */
  public static Results solve(Model model, String query, String... more) {
    return solve(Problem.of(model).ask(query).ask(more));
  }

  /** Answers a problem. */
  public static Results solve(Problem problem) {
    return solve(problem, Options.DEFAULT);
  }

  /** Answers a problem, with a given method, number of threads or plugins. */
  public static Results solve(Problem problem, Options options) {
    return Dispatcher.solve(problem, options);
  }
}
