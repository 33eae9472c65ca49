package io.sojourn.optimization.search;

import io.sojourn.error.ModelException;
import io.sojourn.error.UnstableException;
import io.sojourn.error.Words;
import io.sojourn.expression.Expression;
import io.sojourn.model.Family;
import io.sojourn.model.Goal;
import io.sojourn.model.Problem;
import io.sojourn.optimization.condition.Condition;
import io.sojourn.question.Query;
import io.sojourn.solver.Options;
import java.util.ArrayList;
import java.util.List;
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
    if (landscape.isSimulated() && landscape.best().refusal().isEmpty()) {
      Selection selection =
          new Selection(
              landscape, family.at(landscape.best().parameters()).simulation().precision());
      Trial chosen = feasible(selection.run(), landscape, false);
      return new Findings(landscape, chosen)
          .optimum(false, selection.isDecided(), selection.verdict(), options);
    }
    boolean proven = new Proof(landscape).run();
    Trial best = feasible(landscape.best(), landscape, proven);
    String verdict =
        proven
            ? "Every other choice has been ruled out."
            : "It is the best of "
                + landscape.trials().size()
                + " points, from a scan of the whole range and a close look at its best valleys; it is not proven that no narrow one is better.";
    return new Findings(landscape, best)
        .optimum(
            proven,
            !landscape.mustStop(),
            landscape.mustStop()
                ? "The search was stopped early, so a better choice may exist."
                : verdict,
            options);
  }

  /**
   * Returns a problem that also asks for a goal's objective and constraints, and whose queries can
   * use {@code objective}.
   */
  public static Problem askingAbout(Problem problem, Goal goal) {
    Expression objective = problem.query(goal.objective()).expression();
    List<Query> queries =
        new ArrayList<>(List.of(new Query.Written(Findings.OBJECTIVE, objective)));
    for (String constraint : goal.constraints()) {
      Condition.sides(Condition.of(problem.query(constraint))).stream()
          .filter(side -> !(side.expression() instanceof Expression.Literal))
          .forEach(queries::add);
    }
    for (Query query :
        problem.queries().isEmpty() ? problem.model().usualMeans() : problem.queries()) {
      queries.add(
          query.expression().uses(Findings.OBJECTIVE)
              ? new Query.Written(
                  query.toString(),
                  query
                      .expression()
                      .replace(name -> name.name().equals(Findings.OBJECTIVE) ? objective : name))
              : query);
    }
    return problem.askingOnly(queries);
  }

  private static Trial feasible(Trial best, Landscape landscape, boolean proven) {
    if (best.isFeasible()) {
      return best;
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
