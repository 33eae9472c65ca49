package io.sojourn.solver;

import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import io.sojourn.model.Problem;
import io.sojourn.result.Answer;
import io.sojourn.result.Kind;
import io.sojourn.result.Result;
import io.sojourn.result.Results;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Every method's answers to one problem, side by side. Exact methods agree if they lie within their
 * stated errors, an estimate within three half-widths, and a bound on its side of the best answer.
 *
 * @param methods those that answered, the most trusted first
 * @param declined for each other method, why it does not apply
 */
public record Comparison(
    List<Comparison.Method> methods, Map<String, String> declined, List<Comparison.Row> rows) {
  /** Below this, a difference between exact values is rounding around 0. */
  private static final double ROUNDING = 1e-13;

  private static final double HALF_WIDTHS = 3;

  /** One method, and all that it answered. */
  public record Method(String name, double tolerance, Results results) {}

  /**
   * One line of results, by every method that gave it.
   *
   * @param best the most trusted of them
   */
  public record Row(Result best, List<Cell> cells) {}

  /**
   * One method's answer, held against the best.
   *
   * @param error the answer less the best, over the size of the best; the plain difference if that
   *     is 0
   */
  public record Cell(Answer answer, double error, Verdict verdict) {}

  /** How an answer stands to the best one. */
  public enum Verdict {
    /** It is the best. */
    BEST,
    /** It agrees, or is a bound that holds. */
    AGREES,
    /** It or the best is an approximation, which promises nothing. */
    UNCHECKED,
    /** It differs, but a simulation stopped short of its precision. */
    INCONCLUSIVE,
    /** It differs by more than both errors allow. */
    DISAGREES,
    /** It is a bound on the wrong side. */
    BROKEN_BOUND
  }

  /**
   * Puts the problem to every installed method.
   *
   * @throws ModelException if the model is unstable
   */
  public static Comparison of(Problem problem, Options options) {
    return of(problem, options, solver -> true);
  }

  /**
   * Puts the problem to some of the installed methods.
   *
   * @param admitted is asked about each method just before its turn
   * @throws ModelException if the model is unstable
   */
  public static Comparison of(Problem problem, Options options, Predicate<Solver<?>> admitted) {
    Agenda all = new Agenda(problem, options.withAnyMethod(), true);
    Dispatcher.checkStable(all);
    List<Method> methods = new ArrayList<>();
    Map<String, String> declined = new LinkedHashMap<>();
    for (Candidate<?> candidate : Candidate.all(all)) {
      if (!admitted.test(candidate.solver())) {
        continue;
      }
      Agenda own = all.copy();
      Inquiry turn = candidate.consult(own);
      Results results = own.results();
      if (turn.answers().isEmpty()) {
        declined.put(
            candidate.solver().name(),
            own.open().stream()
                .flatMap(question -> turn.reason(question).stream())
                .findFirst()
                .orElse("was asked nothing"));
      } else {
        methods.add(new Method(candidate.solver().name(), candidate.solver().tolerance(), results));
      }
    }
    double precision = problem.simulation().precision();
    return new Comparison(
        List.copyOf(methods),
        Collections.unmodifiableMap(declined),
        all.lineTexts().stream().flatMap(text -> row(text, methods, precision).stream()).toList());
  }

  /** Tells whether no method disagrees and no bound is broken. */
  public boolean agrees() {
    return faults().isEmpty();
  }

  /** Returns a sentence for each disagreement and each broken bound. */
  public List<String> faults() {
    return rows.stream()
        .flatMap(
            row ->
                row.cells().stream()
                    .filter(
                        cell ->
                            cell.verdict() == Verdict.DISAGREES
                                || cell.verdict() == Verdict.BROKEN_BOUND)
                    .map(
                        cell ->
                            row.best().text()
                                + " is "
                                + row.best().answer()
                                + ", but "
                                + cell.answer()
                                + " differs by "
                                + Words.number(100 * cell.error(), 3)
                                + "%"))
        .toList();
  }

  private record Given(Result line, double tolerance) {}

  private static Optional<Row> row(String text, List<Method> methods, double precision) {
    List<Given> given =
        methods.stream()
            .flatMap(
                method ->
                    method.results().lines().stream()
                        .filter(
                            line ->
                                line.text().equals(text) && !Double.isNaN(line.answer().value()))
                        .map(line -> new Given(line, method.tolerance())))
            .toList();
    return given.stream()
        .min(
            Comparator.comparing((Given one) -> one.line().answer().kind())
                .thenComparingDouble(Given::tolerance))
        .map(
            best ->
                new Row(
                    best.line(), given.stream().map(one -> cell(one, best, precision)).toList()));
  }

  private static Cell cell(Given one, Given best, double precision) {
    Answer answer = one.line().answer();
    Answer truth = best.line().answer();
    double excess = answer.value() == truth.value() ? 0 : answer.value() - truth.value();
    double size = Double.isFinite(truth.value()) ? Math.abs(truth.value()) : 0;
    double allowed =
        (one.tolerance() + best.tolerance()) * size
            + ROUNDING
            + HALF_WIDTHS * (answer.halfWidth() + truth.halfWidth());
    Verdict verdict;
    if (one.equals(best)) {
      verdict = Verdict.BEST;
    } else if (answer.kind() == Kind.APPROXIMATION || truth.kind().compareTo(Kind.ESTIMATE) > 0) {
      verdict = Verdict.UNCHECKED;
    } else if ((answer.kind() == Kind.UPPER_BOUND || excess <= allowed)
        && (answer.kind() == Kind.LOWER_BOUND || -excess <= allowed)) {
      verdict = Verdict.AGREES;
    } else if (isRough(answer, precision)
        || isRough(truth, precision)
        || (answer.kind() == Kind.ESTIMATE && Double.isInfinite(truth.value()))) {
      verdict = Verdict.INCONCLUSIVE;
    } else {
      verdict = answer.kind().isBound() ? Verdict.BROKEN_BOUND : Verdict.DISAGREES;
    }
    return new Cell(answer, size == 0 ? excess : excess / size, verdict);
  }

  /**
   * An estimate far wider than was aimed at comes from a run that hit its cap, or saw too little.
   */
  private static boolean isRough(Answer answer, double precision) {
    return answer.halfWidth()
        > 1.5 * precision * Math.max(Math.abs(answer.value()), Double.MIN_NORMAL);
  }
}
