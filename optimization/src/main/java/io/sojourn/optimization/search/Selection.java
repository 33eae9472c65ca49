package io.sojourn.optimization.search;

import io.sojourn.error.Words;
import io.sojourn.expression.Range;
import io.sojourn.optimization.condition.Condition;
import io.sojourn.output.Interval;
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

  /** That of each interval, of which only one side is used. */
  private final double confidence;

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
    int statements =
        rivals.size()
            * (Math.max(1, rivals.size() - 1) + 2 * best.constraints().size())
            * LOOKS.length;
    confidence = 1 - 2 * RISK / statements;
  }

  /** Returns the chosen point, with its values over all repetitions. */
  Trial run() {
    for (int look = 0; look < LOOKS.length && !decided && !landscape.mustStop(); look++) {
      for (Map.Entry<List<Double>, List<Trial>> rival : rivals.entrySet()) {
        while (rival.getValue().size() < LOOKS[look]) {
          rival.getValue().add(landscape.solve(rival.getKey(), rival.getValue().size() + 1));
        }
      }
      if (landscape.mustStop()) {
        return landscape.best();
      }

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
            .mapToDouble(i -> other.get(i).cost() - leader.get(i).cost()));
  }

  private boolean isSurelyFeasible(List<Trial> runs) {
    return slacks(runs).allMatch(slack -> slack.low() >= 0);
  }

  private boolean isSurelyInfeasible(List<Trial> runs) {
    return slacks(runs).anyMatch(slack -> slack.high() < 0);
  }

  private Stream<Range> slacks(List<Trial> runs) {
    return IntStream.range(0, runs.get(0).constraints().size())
        .mapToObj(i -> interval(slacks(runs, i)));
  }

  private static DoubleStream slacks(List<Trial> runs, int constraint) {
    return runs.stream().mapToDouble(run -> run.constraints().get(constraint).slack());
  }

  private Range interval(DoubleStream observations) {
    double[] values = observations.toArray();
    if (!DoubleStream.of(values).allMatch(Double::isFinite)) {
      return Range.ALL;
    }
    Interval interval = Interval.of(values, confidence);
    return new Range(
        interval.mean() - interval.halfWidth(), interval.mean() + interval.halfWidth());
  }

  /**
   * Returns a point with the mean of its repetitions as its cost, and as the slack of each
   * constraint.
   */
  private static Trial pooled(List<Trial> runs) {
    Trial first = runs.get(0);
    List<Condition.Standing> standings =
        IntStream.range(0, first.constraints().size()).mapToObj(i -> pooled(runs, i)).toList();
    return new Trial(
        first.position(),
        first.parameters(),
        first.objective(),
        runs.stream().mapToDouble(Trial::cost).average().orElseThrow(),
        standings,
        Optional.empty());
  }

  private static Condition.Standing pooled(List<Trial> runs, int constraint) {
    Condition.Standing one = runs.get(0).constraints().get(constraint);
    double slack = slacks(runs, constraint).average().orElseThrow();
    boolean met = one.kind() == Kind.ESTIMATE ? slack >= 0 : one.met();
    return new Condition.Standing(
        one.text(),
        one.measured(),
        slack,
        one.halfWidth(),
        met,
        met ? 0 : Math.max(Double.MIN_NORMAL, -slack),
        one.kind());
  }
}
