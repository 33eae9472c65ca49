package io.sojourn.exact.compiler;

import io.sojourn.distributions.statistics.LawStatistics;
import io.sojourn.exact.compiler.Passage.End;
import io.sojourn.exact.rules.Flow;
import io.sojourn.exact.rules.Focus;
import io.sojourn.exact.rules.Layout;
import io.sojourn.exact.rules.State;
import io.sojourn.exact.rules.State.Fate;
import io.sojourn.exact.rules.Transitions;
import io.sojourn.exact.rules.Watch;
import io.sojourn.question.Epoch;
import io.sojourn.question.Statistic;
import io.sojourn.queue.Lots;
import io.sojourn.queue.Station;
import io.sojourn.random.Law;
import io.sojourn.solver.DeclinedException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The laws of durations, as passages of the chain. For the wait and the sojourn, each arrival in
 * turn is tagged, with the weight of its rate, and followed until its time is over.
 */
final class Durations {
  /** The ways to follow the chain. */
  private enum Kind {
    WAIT,
    SOJOURN,
    FIRST_START,
    ANY_WAIT,
    BUSY_PERIOD,
    INTERDEPARTURE
  }

  private record Key(Kind kind, Focus focus) {}

  /** How many mean residual lives out the neglected paths lie. */
  private static final int FAR = 30;

  private final Compiled system;
  private final Layout layout;
  private final Occupancy occupancy;
  private final int number;
  private final boolean steady;
  private final double tolerance;
  private final Effort effort;
  private final Map<Focus, Map<State, Double>> entries = new HashMap<>();
  private final Map<Key, Passage> passages = new HashMap<>();

  /** Follows the customer whom the epoch numbers, or else a typical one. */
  Durations(Compiled system, Occupancy occupancy, Epoch epoch, double tolerance, Effort effort) {
    this.system = system;
    this.layout = system.layout();
    this.occupancy = occupancy;
    this.number = epoch.type() == Epoch.Type.CUSTOMER ? (int) epoch.value() : 0;
    this.steady = !layout.changesWithTime() && (number > 0 || system.isLongRun(epoch));
    this.tolerance = tolerance;
    this.effort = effort;
  }

  /** Returns a statistic of a duration, if this knows the duration. */
  Optional<Reading> of(Statistic statistic, String quantity, Focus focus) {
    return switch (quantity) {
      case "wait" ->
          Optional.of(
              read(
                  statistic,
                  passage(layout.splitsWaits(focus) ? Kind.WAIT : Kind.FIRST_START, focus)));
      case "sojourn" -> Optional.of(read(statistic, passage(Kind.SOJOURN, focus)));
      case "busy_period" ->
          number == 0 && focus.types().isEmpty()
              ? Optional.of(read(statistic, passage(Kind.BUSY_PERIOD, focus)))
              : Optional.empty();
      case "interdeparture" ->
          number == 0
              ? Optional.of(read(statistic, passage(Kind.INTERDEPARTURE, focus)))
              : Optional.empty();
      default -> Optional.empty();
    };
  }

  /** Returns the share of entering customers who wait at all. */
  Reading shareWaiting(Focus focus) {
    if (!layout.allowsWaiting(focus)) {
      return Reading.ZERO;
    }
    if (layout.splitsWaits(focus) || (number > 0 && !layout.knowsOrder())) {
      return ending(passage(Kind.ANY_WAIT, focus), End.MISSED);
    }
    double[] shares = new double[2];
    entries(focus)
        .forEach((state, weight) -> shares[layout.isTaggedAtServer(state) ? 0 : 1] += weight);
    return new Reading(shares[1] / (shares[0] + shares[1]), occupancy.neglected());
  }

  Reading shareAbandoning(Focus focus) {
    return layout.allows(Flow.ABANDONED, focus)
        ? ending(passage(Kind.SOJOURN, focus), End.MISSED)
        : Reading.ZERO;
  }

  Reading serviceLevel(Focus focus, double time) {
    Passage passage = passage(Kind.FIRST_START, focus);
    double share = time < 0 ? 0 : passage.time().cdf(time, Passage.is(End.REACHED));
    return new Reading(share, share > 0 ? neglected(passage) : 0);
  }

  Reading departureScv(Focus focus) {
    Passage passage = passage(Kind.INTERDEPARTURE, focus);
    return new Reading(passage.time().scv(), neglected(passage) * FAR * FAR);
  }

  /** Tells whether any absorbing chain has been solved. */
  boolean isUsed() {
    return !passages.isEmpty();
  }

  private Reading ending(Passage passage, End end) {
    return new Reading(passage.time().probability(Passage.is(end)), neglected(passage));
  }

  private double neglected(Passage passage) {
    return occupancy.neglected() + passage.neglected();
  }

  private Reading read(Statistic statistic, Passage passage) {
    Law law = passage.time();
    double value =
        LawStatistics.answer(statistic, law)
            .orElseThrow(
                () -> new DeclinedException("could not control the error of its integral"));
    if (value == 0 && law.mean() > 0) {
      return Reading.ZERO;
    }
    DoubleSupplier far =
        () ->
            Math.abs(
                statistic
                    .subject()
                    .compile(name -> 0)
                    .evaluate(
                        new double[] {
                          law.mean() > 0 ? FAR * law.moment(2) / (2 * law.mean()) : 1
                        }));
    return new Reading(
        value,
        neglected(passage)
            * switch (statistic.type()) {
              case PROBABILITY -> 1;
              case QUANTILE -> Math.abs(value) / (1 - statistic.level());
              case MEAN -> far.getAsDouble();
              case VARIANCE -> Math.pow(far.getAsDouble(), 2);
            });
  }

  private Passage passage(Kind kind, Focus focus) {
    boolean ofCustomer = kind != Kind.BUSY_PERIOD && kind != Kind.INTERDEPARTURE;
    if (ofCustomer && !layout.knowsOrder()) {
      throw new DeclinedException("gives only long-run means of the wait in this order of service");
    }
    if (!steady && !(ofCustomer && layout.isStaySettledOnArrival(focus))) {
      throw new DeclinedException(
          "cannot follow a duration through which the rules change, or arrivals end");
    }
    return passages.computeIfAbsent(
        new Key(kind, focus),
        key ->
            switch (kind) {
              case SOJOURN -> follow(focus, state -> End.NONE, state -> true);
              case WAIT ->
                  follow(focus, state -> End.NONE, state -> !layout.isTaggedAtServer(state));
              case FIRST_START ->
                  follow(
                      focus,
                      state -> layout.isTaggedAtServer(state) ? End.REACHED : End.NONE,
                      state -> true);
              case ANY_WAIT ->
                  follow(
                      focus,
                      state -> layout.isTaggedAtServer(state) ? End.NONE : End.MISSED,
                      state -> true);
              case BUSY_PERIOD -> busyPeriod(focus.station());
              case INTERDEPARTURE -> interdeparture(focus);
            });
  }

  /** Follows the tagged customer until it leaves, or until an earlier end. */
  private Passage follow(Focus focus, Function<State, End> earlier, Predicate<State> timed) {
    Function<State, End> end =
        state ->
            state.fate() == Fate.PRESENT
                ? earlier.apply(state)
                : state.fate() == Fate.SERVED ? End.REACHED : End.MISSED;
    return solve(
        new Passage.Course(transitions().watching(tagging(focus)), end, timed), entries(focus));
  }

  private Passage busyPeriod(int station) {
    Map<State, Double> start =
        outcomes(
            Optional.empty(),
            state -> state.count(station) == 0,
            state -> state.count(station) > 0);
    if (layout.station(station).retrial().isPresent()) {
      occupancy.forEach((state, weight, tempo) -> addVoidPeriods(state, weight, station, start));
    }
    return solve(
        new Passage.Course(
            transitions(),
            state -> state.count(station) == 0 ? End.REACHED : End.NONE,
            state -> true),
        start);
  }

  /**
   * One who finds no server ready at an empty station, and gives up, makes a busy period of length
   * 0.
   */
  private void addVoidPeriods(State state, double weight, int station, Map<State, Double> start) {
    if (state.count(station) > 0) {
      return;
    }
    double[] rate = {0};
    transitions()
        .reporting(
            (tally, flow) ->
                rate[0] +=
                    tally.flow() == Flow.ENTERED && tally.station() == station && tally.found() == 0
                        ? flow
                        : 0)
        .from(state, (next, flow) -> rate[0] -= next.count(station) > 0 ? flow : 0);
    start.merge(state, weight * Math.max(0, rate[0]), Double::sum);
  }

  private Passage interdeparture(Focus focus) {
    Station station = layout.station(focus.station());
    if (station.serviceBatch().isPresent()
        || station.lots().filter(Lots::leaveTogether).isPresent()
        || system.has(io.sojourn.network.NetworkFeature.BLOCKING_AFTER_SERVICE)) {
      throw new DeclinedException(
          "follows departures only where each customer leaves alone, as soon as it is served");
    }
    Watch watch = new Watch(Watch.Subject.DEPARTURE, focus, 0);
    Map<State, Double> start = new LinkedHashMap<>();
    outcomes(Optional.of(watch), state -> true, state -> state.fate() == Fate.SERVED)
        .forEach((state, weight) -> start.put(state.unseen(), weight));
    return solve(
        new Passage.Course(
            transitions().watching(watch),
            state -> state.fate() == Fate.SERVED ? End.REACHED : End.NONE,
            state -> true),
        start);
  }

  private Passage solve(Passage.Course course, Map<State, Double> start) {
    if (start.isEmpty()) {
      throw new DeclinedException("finds that it never starts");
    }
    return Passage.of(course, start, occupancy.cut().times(1.15), tolerance, effort);
  }

  private Map<State, Double> entries(Focus focus) {
    return entries.computeIfAbsent(
        focus,
        key ->
            outcomes(
                Optional.of(tagging(focus)),
                state -> true,
                state -> state.fate() != Fate.UNSEEN && state.fate() != Fate.REFUSED));
  }

  /** Returns the rate at which the chain moves from some states into each of some others. */
  private Map<State, Double> outcomes(
      Optional<Watch> watch, Predicate<State> from, Predicate<State> to) {
    Map<State, Double> rates = new LinkedHashMap<>();
    occupancy.forEach(
        (state, weight, tempo) -> {
          if (from.test(state)) {
            Transitions transitions = Transitions.of(layout, tempo);
            watch
                .map(transitions::watching)
                .orElse(transitions)
                .from(
                    state,
                    (next, rate) -> {
                      effort.spend(next);
                      if (to.test(next) && weight * rate > 0) {
                        rates.merge(next, weight * rate, Double::sum);
                      }
                    });
          }
        });
    return rates;
  }

  private Watch tagging(Focus focus) {
    return new Watch(Watch.Subject.CUSTOMER, focus, number);
  }

  private Transitions transitions() {
    return Transitions.of(layout, Occupancy.CONSTANT);
  }
}
