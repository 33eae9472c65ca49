package io.sojourn.reports.plot;

import io.sojourn.error.ModelException;
import io.sojourn.model.Problem;
import io.sojourn.question.Statistic;
import io.sojourn.result.Figure;
import io.sojourn.result.Results;
import io.sojourn.solver.DeclinedException;
import io.sojourn.solver.Options;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The figures of a model of any kind: those that its solvers drew, and those that come from putting
 * more questions to the dispatcher. The laws get five seconds at most, and so do the values in
 * time; a simulation then gives what it has, and any other figure is left out.
 */
public final class Figures {

  private Figures() {}

  /**
   * Returns the laws of the main random quantities, values in time if the problem asks about a time
   * or has a horizon, and the solvers' own figures.
   */
  public static List<Figure> of(Problem problem, Results results, Options options) {
    List<Figure> own = ofSolvers(results);
    return Stream.of(
            own.stream().filter(figure -> figure instanceof Figure.Chart).toList(),
            LawCharts.of(results, own, new SideQuestions(problem, options)),
            TimeCharts.of(results, new SideQuestions(problem, options)),
            own.stream().filter(figure -> figure instanceof Figure.Diagram).toList())
        .<Figure>flatMap(List::stream)
        .toList();
  }

  /** Returns how the first mean moves from the initial state to its long-run value. */
  public static Optional<Figure.Chart> settling(Problem problem, Results results, Options options) {
    return TimeCharts.settling(results, new SideQuestions(problem, options));
  }

  /**
   * Returns the law behind a mean, such as {@code Wq}, {@code E(X + Y)} or {@code customer(30,
   * Wq)}. It is empty if the quantity is constant, or no method gives the law. As this figure is
   * asked for by name, it is not hurried.
   */
  public static Optional<Figure.Chart> law(Problem problem, String mean, Options options) {
    List<Statistic> means =
        problem.model().vocabulary().resolve(problem.query(mean)).parts().stream()
            .filter(Statistic.class::isInstance)
            .map(Statistic.class::cast)
            .toList();
    if (means.size() != 1) {
      throw new ModelException(
          "`" + mean + "` is not the mean of one quantity. Give one, such as `Wq` or `E(n)`.");
    }
    return LawCharts.of(List.of(means), new SideQuestions(problem, options, Duration.ofDays(1)))
        .stream()
        .findFirst();
  }

  private static List<Figure> ofSolvers(Results results) {
    try {
      return results.remarks().figures().get().stream().distinct().toList();
    } catch (DeclinedException | ModelException tooCostly) {
      return List.of();
    }
  }
}
