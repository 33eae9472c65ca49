package io.sojourn.optimization.search;

import io.sojourn.error.Words;
import io.sojourn.expression.Range;
import io.sojourn.optimization.condition.Condition;
import io.sojourn.result.Answer;
import io.sojourn.result.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * Chooses among the best simulated points with 95% confidence. All are simulated again and again on
 * common random numbers. One is dropped when it surely misses a constraint, or when one that surely
 * meets them is surely better. Bonferroni's rule covers every comparison and every look at the
 * data. Shortle et al., section 9.3.4.
 */
final class Selection {
  private static final int MOST_RIVALS = 8;
  private static final int[] LOOKS = {6, 16, 40};
  private static final double RISK = 0.05;

  private final Landscape landscape;
  private final Map<List<Double>, List<Trial>> rivals = new LinkedHashMap<>();
  private final double indifference;
  private final int entered;
  private double criticalValue = Double.POSITIVE_INFINITY;
  private boolean decided;

  Selection(Landscape landscape, double precision) {
    this.landscape = landscape;
    Trial best = landscape.best();
    indifference = precision * Math.abs(best.cost());
    rivals.put(best.position(), new ArrayList<>());
    for (int i = 0; i < landscape.axes.size(); i++) {
      for (double next : landscape.axes.get(i).neighbours(best.position().get(i))) {
        enter(landscape.at(best.with(i, next)));
      }
    }
    landscape.trials().stream()
        .filter(trial -> landscape.axes.stream().noneMatch(Axis::isReal) && mayBeat(trial, best))
        .sorted(Comparator.comparingDouble(Trial::cost))
        .takeWhile(trial -> rivals.size() < MOST_RIVALS)
        .forEach(this::enter);
    entered = rivals.size();
  }

  /** Returns the chosen point, with its values over all repetitions. */
  Trial run() {
    int statements =
        entered
            * (Math.max(1, entered - 1) + 2 * landscape.best().constraints().size())
            * LOOKS.length;
    for (int look = 0; look < LOOKS.length && !decided && !landscape.mustStop(); look++) {
      for (Map.Entry<List<Double>, List<Trial>> rival : rivals.entrySet()) {
        while (rival.getValue().size() < LOOKS[look]) {
          rival.getValue().add(landscape.solve(rival.getKey(), rival.getValue().size() + 1));
        }
      }
      criticalValue =
          TDistribution.of(LOOKS[look] - 1).inverseSurvivalProbability(RISK / statements);
      rivals
          .values()
          .removeIf(runs -> runs.stream().anyMatch(trial -> trial.refusal().isPresent()));
      if (rivals.isEmpty()) {
        return landscape.best();
      }
      List<Trial> leader = leader();
      rivals
          .values()
          .removeIf(
              runs ->
                  !runs.equals(leader)
                      && (isSurelyInfeasible(runs)
                          || (isSurelyFeasible(leader)
                              && lead(leader, runs).low() > -indifference)));
      decided = rivals.size() == 1 && (isSurelyFeasible(leader) || isSurelyInfeasible(leader));
    }
    return leader().isEmpty() ? landscape.best() : pooled(leader());
  }

  /** Says what is known of the choice. */
  Verdict verdict() {
    String words =
        decided
            ? "With 95% confidence it meets the constraints, and none of its nearest rivals is better by more than "
                + Words.number(indifference, 2)
                + "."
            : "Within its effort the simulation could not tell this choice from "
                + (rivals.size() > 1
                    ? (rivals.size() - 1) + " of its rivals"
                    : "the limit of a constraint")
                + " with 95% confidence.";
    return new Verdict(false, !decided, words);
  }

  private void enter(Trial trial) {
    if (trial.refusal().isEmpty()) {
      rivals.putIfAbsent(trial.position(), new ArrayList<>());
    }
  }

  private static boolean mayBeat(Trial trial, Trial best) {
    double doubt =
        2
            * Stream.of(trial, best)
                .flatMap(one -> one.objective().stream())
                .mapToDouble(Answer::halfWidth)
                .sum();
    return trial.refusal().isEmpty()
        && trial.constraints().stream().allMatch(c -> c.met() || c.slack() + 2 * c.halfWidth() > 0)
        && (!best.isFeasible() || trial.cost() - doubt <= best.cost());
  }

  private List<Trial> leader() {
    return rivals.values().stream()
        .reduce((a, b) -> !b.isEmpty() && pooled(b).beats(pooled(a)) ? b : a)
        .orElseThrow();
  }

  private Range lead(List<Trial> leader, List<Trial> other) {
    return interval(
        IntStream.range(0, leader.size())
            .mapToDouble(i -> other.get(i).cost() - leader.get(i).cost()),
        criticalValue);
  }

  private boolean isSurelyFeasible(List<Trial> runs) {
    return slacks(runs).allMatch(slack -> slack.low() >= 0);
  }

  private boolean isSurelyInfeasible(List<Trial> runs) {
    return slacks(runs).anyMatch(slack -> slack.high() < 0);
  }

  private Stream<Range> slacks(List<Trial> runs) {
    return IntStream.range(0, runs.get(0).constraints().size())
        .mapToObj(
            i ->
                interval(
                    runs.stream().mapToDouble(run -> run.constraints().get(i).slack()),
                    criticalValue));
  }

  private static Range interval(DoubleStream observations, double criticalValue) {
    double[] values = observations.toArray();
    double mean = DoubleStream.of(values).sum() / values.length;
    double error =
        Math.sqrt(
            DoubleStream.of(values).map(value -> (value - mean) * (value - mean)).sum()
                / (values.length - 1)
                / values.length);
    return new Range(mean - criticalValue * error, mean + criticalValue * error);
  }

  /**
   * Returns a point with the mean of its repetitions as its cost, and as the slack of each
   * constraint.
   */
  private static Trial pooled(List<Trial> runs) {
    Trial first = runs.get(0);
    List<Condition.Standing> standings =
        IntStream.range(0, first.constraints().size())
            .mapToObj(
                i -> {
                  Condition.Standing one = first.constraints().get(i);
                  double slack =
                      runs.stream()
                          .mapToDouble(run -> run.constraints().get(i).slack())
                          .average()
                          .orElseThrow();
                  boolean met = one.kind() == Kind.ESTIMATE ? slack >= 0 : one.met();
                  return new Condition.Standing(
                      one.text(),
                      one.measured(),
                      slack,
                      one.halfWidth(),
                      met,
                      met ? 0 : Math.max(Double.MIN_NORMAL, -slack),
                      one.kind());
                })
            .toList();
    return new Trial(
        first.position(),
        first.parameters(),
        first.objective(),
        runs.stream().mapToDouble(Trial::cost).average().orElseThrow(),
        standings,
        Optional.empty());
  }
}
