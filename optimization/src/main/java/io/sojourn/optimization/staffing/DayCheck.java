package io.sojourn.optimization.staffing;

import io.sojourn.error.ModelException;
import io.sojourn.expression.Expression;
import io.sojourn.expression.Operator;
import io.sojourn.model.Problem;
import io.sojourn.optimization.condition.Condition;
import io.sojourn.optimization.periods.Periods;
import io.sojourn.question.Dimension;
import io.sojourn.queue.CustomerClass;
import io.sojourn.queue.QueueMeasures;
import io.sojourn.queue.QueueModel;
import io.sojourn.queue.Servers;
import io.sojourn.random.ArrivalProcess;
import io.sojourn.random.Schedule;
import io.sojourn.result.Answer;
import io.sojourn.result.Results;
import io.sojourn.solver.Dispatcher;
import io.sojourn.solver.Options;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A staffing plan held against a simulation of its whole day, which starts empty. The queue is
 * carried from one interval to the next, and a server who goes off duty finishes its customer.
 *
 * <p>What concerns customers is measured over those who arrive in an interval, and what concerns
 * the state (the number waiting, the utilization) at the middle of the interval.
 *
 * @param days how many were simulated
 */
public record DayCheck(List<DayCheck.Interval> intervals, int days, List<String> warnings) {
  private static final int MOST_INTERVALS = 1000;
  private static final double CUSTOMERS = 4e6;
  private static final Set<String> OF_THE_STATE = Set.of("n", "nq", "workload", "utilization");

  /** How an interval stands to its target. */
  public enum Verdict {
    /** Every condition holds, beyond the 95% interval. */
    MET,
    /** Some condition lies within the interval. */
    CLOSE,
    /** Some condition fails, beyond the interval. */
    MISSED
  }

  /**
   * One interval with arrivals.
   *
   * @param number counted from 1
   * @param servers those at work: with shifts, the scheduled staff less the shrinkage, rounded down
   * @param values the measured side of each condition, by its text
   */
  public record Interval(int number, int servers, Map<String, Answer> values, Verdict verdict) {}

  /**
   * Simulates a plan.
   *
   * @param problem that of a {@link StaffingModel}
   * @param plan its results
   */
  public static DayCheck of(Problem problem, Results plan, Options options) {
    if (!(problem.model() instanceof StaffingModel model)) {
      throw new ModelException(
          "only a `staffing` model has a planned day to verify. To check another model, compare its methods.");
    }
    int count = model.volumes().size();
    ModelException.check(
        count <= MOST_INTERVALS,
        "volumes",
        () ->
            "there are "
                + count
                + " intervals, and at most "
                + MOST_INTERVALS
                + " can be verified. Take one day or week at a time.");
    List<Integer> busy =
        IntStream.range(0, count).filter(k -> model.volumes().get(k) > 0).boxed().toList();
    if (busy.isEmpty()) {
      return new DayCheck(List.of(), 0, List.of());
    }
    int[] servers =
        IntStream.range(0, count)
            .map(
                k ->
                    (int)
                        (model.shifts().isEmpty()
                            ? plan.get(Periods.in(StaffingModel.SERVERS, k)).value()
                            : Operator.FLOOR.apply(
                                plan.get(Periods.in(StaffingModel.SCHEDULED, k)).value()
                                    * (1 - model.shrinkage()))))
            .toArray();
    List<List<Condition>> conditions = busy.stream().map(k -> conditions(model, k)).toList();
    double volume = model.volumes().stream().mapToDouble(arrivals -> arrivals).sum();
    int days =
        problem
            .simulation()
            .replications()
            .orElse((int) Math.max(20, Math.min(2000, CUSTOMERS / volume)));
    Results day =
        Dispatcher.solveAskedOnly(
            new Problem(
                queue(model, servers, busy),
                conditions.stream().flatMap(own -> Condition.sides(own).stream()).toList(),
                problem.context(),
                problem.simulation().withReplications(days).withLength(count * model.interval()),
                List.of()),
            options.withMethod("simulation"));
    return new DayCheck(
        IntStream.range(0, busy.size())
            .mapToObj(i -> interval(busy.get(i), servers[busy.get(i)], conditions.get(i), day))
            .toList(),
        days,
        day.warnings());
  }

  /** Returns the intervals that miss their target. */
  public List<Interval> missed() {
    return intervals.stream().filter(interval -> interval.verdict() == Verdict.MISSED).toList();
  }

  /** The arrivals of each interval are a class, so that the simulator measures them apart. */
  private static QueueModel queue(StaffingModel model, int[] servers, List<Integer> busy) {
    double length = model.interval();
    double day = servers.length * length;
    List<Schedule.Stretch> counts =
        new ArrayList<>(
            IntStream.of(servers).mapToObj(count -> new Schedule.Stretch(length, count)).toList());
    // The last servers stay until everybody has been served.
    counts.add(new Schedule.Stretch(1000 * day, servers[busy.get(busy.size() - 1)]));
    QueueModel.Builder queue =
        QueueModel.builder()
            .station(model.station())
            .servers(new Servers.Scheduled(new Schedule(counts)))
            .horizon(day);
    for (int k : busy) {
      List<Schedule.Stretch> rates =
          new ArrayList<>(k == 0 ? List.of() : List.of(new Schedule.Stretch(k * length, 0)));
      rates.addAll(
          List.of(
              new Schedule.Stretch(length, model.volumes().get(k) / length),
              new Schedule.Stretch(day, 0)));
      queue.addClass(
          new CustomerClass(
              Integer.toString(k + 1),
              new ArrivalProcess.Scheduled(new Schedule(rates)),
              model.station().service().orElseThrow(),
              Optional.empty()));
    }
    return queue.build();
  }

  private static List<Condition> conditions(StaffingModel model, int k) {
    return model.target().stream()
        .flatMap(query -> Condition.of(query).stream())
        .map(
            condition ->
                condition.map(
                    QueueMeasures.VOCABULARY,
                    question -> {
                      if (OF_THE_STATE.stream().anyMatch(question.expression()::uses)) {
                        return question.at((k + 0.5) * model.interval()).expression();
                      }
                      Expression own = question.of(Integer.toString(k + 1)).expression();
                      // A class's rate is over the whole day, and it comes in one interval.
                      boolean rate = QueueMeasures.VOCABULARY.dimension(question) == Dimension.RATE;
                      return rate
                          ? Expression.apply(
                              Operator.MULTIPLY, own, Expression.number(model.volumes().size()))
                          : own;
                    }))
        .toList();
  }

  private static Interval interval(int k, int servers, List<Condition> conditions, Results day) {
    Map<String, Answer> values = new LinkedHashMap<>();
    Verdict verdict = Verdict.MET;
    for (Condition condition : conditions) {
      Condition.Standing standing = condition.in(day);
      values.put(condition.text(), standing.measured());
      Verdict own =
          Math.abs(standing.slack()) < standing.halfWidth()
              ? Verdict.CLOSE
              : standing.met() ? Verdict.MET : Verdict.MISSED;
      verdict = own.compareTo(verdict) > 0 ? own : verdict;
    }
    return new Interval(k + 1, servers, Collections.unmodifiableMap(values), verdict);
  }
}
