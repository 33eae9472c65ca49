package io.sojourn.distributions.variables.solvers;

import io.sojourn.distributions.variables.VariablesModel;
import io.sojourn.expression.Expression;
import io.sojourn.expression.Range;
import io.sojourn.model.Feature;
import io.sojourn.question.Dimension;
import io.sojourn.question.Question;
import io.sojourn.question.Statistic;
import io.sojourn.random.RandomVariable;
import io.sojourn.result.Answer;
import io.sojourn.result.Jackknife;
import io.sojourn.result.Kind;
import io.sojourn.result.Step;
import io.sojourn.solver.Inquiry;
import io.sojourn.solver.Solver;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * Estimates any statistic of independent variables from random draws.
 *
 * <p>Each variable has a stream of its own, and every question sees the same draws. They are split
 * into batches, whose spread gives the interval. The run grows fourfold until the asked precision
 * is reached, or millions of draws are. A mean that a few draws dominate is declined, as it has no
 * honest interval.
 */
public final class MonteCarloSolver implements Solver<VariablesModel> {
  private static final int BATCHES = 40;
  private static final int FIRST_DRAWS = 100_000;
  private static final int MOST_DRAWS = 6_400_000;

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
    int draws = FIRST_DRAWS;
    Map<Question, Answer> estimates = estimates(model, inquiry, draws);
    while (!isPrecise(inquiry, estimates) && draws < MOST_DRAWS) {
      draws *= 4;
      estimates = estimates(model, inquiry, draws);
    }
    if (!isPrecise(inquiry, estimates)) {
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
            + BATCHES
            + " batches gives the 95% interval.";
    inquiry.explain(() -> List.of(Step.of(account).from("Shortle et al., section 9.3.4")));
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
  private Map<Question, Answer> estimates(VariablesModel model, Inquiry inquiry, int draws) {
    Map<Question, Answer> estimates = new LinkedHashMap<>();
    Function<Expression.Name, RandomVariable> lawOf =
        name -> Objects.requireNonNull(model.variables().get(name.name()));
    for (Question question : inquiry.questions().stream().filter(inquiry::isAsked).toList()) {
      inquiry.checkCancelled();
      Statistic statistic = (Statistic) question;
      double[] values =
          Draws.of(model, statistic.subject(), inquiry.problem().simulation().seed(), draws);
      Range possible = statistic.subject().range(lawOf.andThen(RandomVariable::support));
      Optional<String> flaw =
          flaw(
              statistic,
              values,
              statistic.subject().names().stream().map(lawOf).toList(),
              Double.isFinite(possible.high() - possible.low()));
      if (flaw.isEmpty()) {
        estimates.put(question, estimate(statistic, values));
      } else if (draws == MOST_DRAWS) {
        inquiry.decline(question, flaw.get());
      }
    }
    return estimates;
  }

  private static Optional<String> flaw(
      Statistic statistic, double[] values, List<RandomVariable> laws, boolean bounded) {
    if (DoubleStream.of(values).anyMatch(Double::isNaN)) {
      return Optional.of("met an outcome in which `" + statistic.subject() + "` has no value");
    }
    if (statistic.type() == Statistic.Type.QUANTILE) {
      return Math.min(statistic.level(), 1 - statistic.level()) * values.length < 10 * BATCHES
          ? Optional.of("draws too few values beyond so far a quantile")
          : Optional.empty();
    }
    int power = statistic.type() == Statistic.Type.VARIANCE ? 2 : 1;
    boolean wild =
        laws.stream().anyMatch(law -> Double.isInfinite(law.moment(2 * power)))
            || isDominated(values, power);
    return wild && !bounded
        ? Optional.of("found that a few draws can dominate all others; the value may not exist")
        : Optional.empty();
  }

  /** With a finite mean, the largest draw of a batch holds a vanishing share of its total. */
  private static boolean isDominated(double[] values, int power) {
    double mean = DoubleStream.of(values).sum() / values.length;
    DoubleUnaryOperator size = x -> Math.pow(Math.abs(x - mean), power);
    return !Double.isFinite(mean)
        || IntStream.range(0, BATCHES)
                .mapToObj(batch -> batch(values, batch).map(size).summaryStatistics())
                .filter(sizes -> sizes.getMax() > 0.03 * sizes.getSum())
                .count()
            > BATCHES / 2;
  }

  private static DoubleStream batch(double[] values, int batch) {
    return Arrays.stream(
        values, batch * (values.length / BATCHES), (batch + 1) * (values.length / BATCHES));
  }

  private Answer estimate(Statistic statistic, double[] values) {
    double[] batches =
        IntStream.range(0, BATCHES)
            .mapToDouble(batch -> of(statistic, batch(values, batch).toArray()))
            .toArray();
    double average = DoubleStream.of(batches).sum() / BATCHES;
    double pooled = of(statistic, values);
    Jackknife jackknife =
        new Jackknife(
            DoubleStream.of(batches)
                .map(batch -> pooled + (average - batch) / (BATCHES - 1))
                .toArray(),
            TDistribution.of(BATCHES - 1).inverseSurvivalProbability(0.025));
    // The rule of three: an event never seen may still have a chance of 3 / n.
    double least =
        statistic.type() == Statistic.Type.QUANTILE
                || (statistic.type() != Statistic.Type.PROBABILITY && pooled != 0)
            ? 0
            : 3.0 / values.length;
    return Answer.estimate(pooled, Math.max(least, jackknife.halfWidth()), name()).with(jackknife);
  }

  private static double of(Statistic statistic, double[] values) {
    double mean = DoubleStream.of(values).sum() / values.length;
    return switch (statistic.type()) {
      case MEAN, PROBABILITY -> mean;
      case VARIANCE ->
          DoubleStream.of(values).map(x -> (x - mean) * (x - mean)).sum() / (values.length - 1);
      case QUANTILE -> {
        Arrays.sort(values);
        yield values[(int) Math.ceil(statistic.level() * values.length) - 1];
      }
    };
  }
}
