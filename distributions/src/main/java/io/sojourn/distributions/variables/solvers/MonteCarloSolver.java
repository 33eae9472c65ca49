package io.sojourn.distributions.variables.solvers;

import io.sojourn.distributions.variables.VariablesModel;
import io.sojourn.error.Words;
import io.sojourn.expression.Expression;
import io.sojourn.expression.Range;
import io.sojourn.model.Feature;
import io.sojourn.model.SimulationSettings;
import io.sojourn.question.Dimension;
import io.sojourn.question.Question;
import io.sojourn.question.Statistic;
import io.sojourn.random.RandomVariable;
import io.sojourn.result.Answer;
import io.sojourn.result.Kind;
import io.sojourn.result.Step;
import io.sojourn.solver.DeclinedException;
import io.sojourn.solver.Inquiry;
import io.sojourn.solver.Solver;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * Estimates any statistic of independent variables from random draws.
 *
 * <p>Each variable has a stream of its own, and every question sees the same draws. They are split
 * into batches, whose spread gives the interval. The run grows fourfold until the asked precision
 * is reached, or millions of draws are; given {@code replications} and {@code length}, it has their
 * product of draws. A mean that a few draws dominate is declined, as it has no honest interval.
 */
public final class MonteCarloSolver implements Solver<VariablesModel> {

  private static final int FIRST_DRAWS = 100_000;
  private static final int MOST_DRAWS = 6_400_000;
  private static final int FEWEST_GIVEN = 10 * Batches.COUNT;
  private static final int MOST_GIVEN = 100_000_000;

  /** Creates the solver. */
  public MonteCarloSolver() {}

  @Override
  public String name() {
    return "simulation";
  }

  @Override
  public String description() {
    return "Monte Carlo: draws the variables many times.";
  }

  @Override
  public Class<VariablesModel> modelType() {
    return VariablesModel.class;
  }

  @Override
  public Kind kind() {
    return Kind.ESTIMATE;
  }

  @Override
  public boolean handles(Feature feature) {
    return false;
  }

  @Override
  public void solve(VariablesModel model, Inquiry inquiry) {
    OptionalInt given = givenDraws(inquiry.problem().simulation());
    int most = given.orElse(MOST_DRAWS);
    int draws = given.orElse(FIRST_DRAWS);
    Map<Question, Answer> estimates = estimates(model, inquiry, draws, most);
    while (!isPrecise(inquiry, estimates) && draws < most) {
      draws *= 4;
      estimates = estimates(model, inquiry, draws, most);
    }
    if (given.isEmpty() && !isPrecise(inquiry, estimates)) {
      inquiry.warn(
          "The simulation stopped at "
              + draws
              + " draws, before every interval was as narrow as asked.");
    }
    estimates.forEach(inquiry::answer);
    String account =
        "Draw each variable "
            + draws
            + " times, from seed "
            + inquiry.problem().simulation().seed()
            + ". The spread among "
            + Batches.COUNT
            + " batches gives the 95% interval.";
    inquiry.explain(() -> List.of(Step.of(account).from("Shortle et al., section 9.3.4")));
  }

  /** The draws are independent, so only their number matters. */
  private static OptionalInt givenDraws(SimulationSettings settings) {
    if (settings.replications().isEmpty() || settings.length().isEmpty()) {
      return OptionalInt.empty();
    }
    double draws =
        settings.replications().orElseThrow() * Math.ceil(settings.length().orElseThrow());
    if (draws < FEWEST_GIVEN || draws > MOST_GIVEN) {
      throw new DeclinedException(
          "makes "
              + FEWEST_GIVEN
              + " to 100 million draws, and `replications` times `length` is "
              + Words.number(draws));
    }
    return OptionalInt.of((int) draws);
  }

  private static boolean isPrecise(Inquiry inquiry, Map<Question, Answer> estimates) {
    double precision = inquiry.problem().simulation().precision();
    return inquiry.questions().stream().filter(inquiry::isAsked).allMatch(estimates::containsKey)
        && inquiry.preview(estimates).stream()
            .allMatch(
                result ->
                    result.answer().halfWidth()
                        <= precision
                            * Math.max(
                                Math.abs(result.answer().value()),
                                result.dimension() == Dimension.SHARE ? 0.01 : 0));
  }

  /** Leaves out a question with a flaw, which more draws may mend. */
  private Map<Question, Answer> estimates(
      VariablesModel model, Inquiry inquiry, int draws, int most) {
    Map<Question, Answer> estimates = new LinkedHashMap<>();
    for (Question question : inquiry.questions().stream().filter(inquiry::isAsked).toList()) {
      Statistic statistic = (Statistic) question;
      if (statistic.type() == Statistic.Type.QUANTILE && draws > MOST_DRAWS) {
        inquiry.decline(question, "keeps at most " + MOST_DRAWS + " draws for a quantile");
        continue;
      }
      Batches batches =
          new Batches(
              statistic,
              Draws.of(model, statistic.subject(), inquiry.problem().simulation().seed()),
              draws,
              inquiry);
      Optional<String> flaw = flaw(model, statistic, batches, draws);
      if (flaw.isEmpty()) {
        estimates.put(question, batches.estimate(name()));
      } else if (draws == most) {
        inquiry.decline(question, flaw.get());
      }
    }
    return estimates;
  }

  private static Optional<String> flaw(
      VariablesModel model, Statistic statistic, Batches batches, int draws) {
    if (batches.hasGap()) {
      return Optional.of("met an outcome in which `" + statistic.subject() + "` has no value");
    }
    if (statistic.type() == Statistic.Type.QUANTILE) {
      return Math.min(statistic.level(), 1 - statistic.level()) * draws < 10 * Batches.COUNT
          ? Optional.of("draws too few values beyond so far a quantile")
          : Optional.empty();
    }
    Function<Expression.Name, RandomVariable> lawOf =
        name -> Objects.requireNonNull(model.variables().get(name.name()));
    Range possible = statistic.subject().range(lawOf.andThen(RandomVariable::support));
    int order = statistic.type() == Statistic.Type.VARIANCE ? 4 : 2;
    boolean wild =
        batches.isDominated()
            || statistic.subject().names().stream()
                .map(lawOf)
                .anyMatch(law -> Double.isInfinite(law.moment(order)));
    return wild && !Double.isFinite(possible.high() - possible.low())
        ? Optional.of("found that a few draws can dominate all others; the value may not exist")
        : Optional.empty();
  }
}
