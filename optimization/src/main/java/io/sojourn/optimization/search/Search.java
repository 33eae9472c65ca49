package io.sojourn.optimization.search;

import io.sojourn.error.ModelException;
import io.sojourn.error.UnstableException;
import io.sojourn.error.Words;
import io.sojourn.model.Family;
import io.sojourn.model.Goal;
import io.sojourn.result.Kind;
import io.sojourn.solver.Options;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Chooses parameters for a goal. Any kind of model will do, as the dispatcher answers each point.
 *
 * <p>A scan and golden sections find the best valley. Over whole and listed values every other
 * point is then ruled out, if that is affordable. Where the values are simulated, the last choice
 * is made by a selection procedure on common random numbers.
 */
public final class Search {
  private Search() {}

  /** Searches with the installed solvers. */
  public static Optimum optimize(Family family, Goal goal) {
    return optimize(family, goal, Options.DEFAULT);
  }

  /**
   * Searches. A point where the model is unstable is not feasible.
   *
   * @throws ModelException if no point is feasible, with the nearest miss
   */
  public static Optimum optimize(Family family, Goal goal, Options options) {
    if (goal.vary().isEmpty()) {
      throw new ModelException("the goal varies no parameter. Name one with `varying`.");
    }
    Landscape landscape = new Landscape(family, goal, options);
    new Descent(landscape).run();
    checkRealAxes(landscape);
    if (landscape.isSimulated() && landscape.best().refusal().isEmpty()) {
      Selection selection =
          new Selection(
              landscape, family.at(landscape.best().parameters()).simulation().precision());
      Trial chosen = feasible(selection.run(), landscape, false);
      return new Findings(
              landscape, chosen, landscape.mustStop() ? Verdict.STOPPED : selection.verdict())
          .optimum(options);
    }
    boolean proven = new Proof(landscape).run() && !landscape.mustStop();
    Trial best = feasible(landscape.best(), landscape, proven);
    Kind weakest =
        landscape.trials().stream().map(Trial::kind).max(Comparator.naturalOrder()).orElseThrow();
    Verdict verdict =
        proven
            ? Verdict.proof(weakest)
            : landscape.mustStop() ? Verdict.STOPPED : Verdict.bestOf(landscape.solved());
    return new Findings(landscape, best, verdict).optimum(options);
  }

  /**
   * A model that exists at a whole value and on neither side of it counts something, and a search
   * among real values would miss most of its points.
   */
  private static void checkRealAxes(Landscape landscape) {
    Map<String, Double> best = landscape.best().parameters();
    for (Axis axis : landscape.axes) {
      double value = best.getOrDefault(axis.name(), 0.0);
      if (axis.isReal()
          && value == Math.rint(value)
          && landscape.exists(best, axis.name(), value)
          && !landscape.exists(best, axis.name(), value - 1e-3)
          && !landscape.exists(best, axis.name(), value + 1e-3)) {
        throw new ModelException(
                "`"
                    + axis.name()
                    + "` is varied over all numbers from "
                    + Words.number(axis.first())
                    + " to "
                    + Words.number(axis.last())
                    + ", but the model takes only whole ones. Add `integer: true`.")
            .under("optimize", "vary", axis.name());
      }
    }
  }

  private static Trial feasible(Trial best, Landscape landscape, boolean proven) {
    if (best.isFeasible()) {
      return best;
    }
    if (landscape.mustStop()) {
      throw new ModelException(
              "the search was stopped before it found a feasible choice. Narrow the ranges in `vary`.")
          .under("optimize");
    }
    String start = proven ? "no choice is feasible" : "no feasible choice was found";
    if (best.refusal().isEmpty()) {
      String misses =
          best.constraints().stream()
              .filter(standing -> !standing.met())
              .map(
                  standing ->
                      "`"
                          + standing.text()
                          + "` has "
                          + Words.number(standing.measured().value(), 4))
              .collect(Collectors.joining(" and "));
      throw new ModelException(
              start
                  + ". The nearest miss is "
                  + best.candidate()
                  + ", where "
                  + misses
                  + ".\nWiden the range in `vary`, or loosen the constraint.")
          .under("optimize", "subject_to");
    }
    List<Trial> unstable =
        landscape.trials().stream()
            .filter(trial -> trial.refusal().orElseThrow() instanceof UnstableException)
            .toList();
    if (unstable.isEmpty()) {
      throw best.refusal().orElseThrow();
    }
    Trial last = unstable.stream().reduce((a, b) -> a.beats(b) ? b : a).orElseThrow();
    throw new UnstableException(
            start
                + ", as the model has no long run at any point tried. Widen the range in `vary`.\nAt "
                + last.candidate()
                + " it is "
                + last.refusal().orElseThrow().getMessage())
        .under("optimize", "vary");
  }
}
