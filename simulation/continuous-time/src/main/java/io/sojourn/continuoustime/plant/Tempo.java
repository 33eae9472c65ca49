package io.sojourn.continuoustime.plant;

import io.sojourn.continuoustime.station.Site;
import io.sojourn.events.EventList;
import io.sojourn.experiment.Span;
import io.sojourn.expression.Expression;
import io.sojourn.expression.Formula;
import io.sojourn.expression.Operator;
import io.sojourn.model.Feature;
import io.sojourn.model.SimulationSettings;
import io.sojourn.queue.Lots;
import io.sojourn.queue.QueueFeature;
import io.sojourn.queue.Servers;
import io.sojourn.queue.Service;
import io.sojourn.queue.Station;
import io.sojourn.queue.Vacation;
import io.sojourn.random.ArrivalProcess;
import io.sojourn.random.Law;
import io.sojourn.random.RandomVariable;
import io.sojourn.random.Rate;
import io.sojourn.solver.DeclinedException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Rough time scales of a model: how often anything happens, how long its slowest part takes, and
 * after what time it repeats. They only start the search for a run's length.
 */
public final class Tempo {
  private static final Set<Feature> UNSURE =
      Set.of(
          QueueFeature.ARRIVAL_RATE_IN_N,
          QueueFeature.ARRIVAL_RATE_IN_T,
          QueueFeature.SERVICE_RATE_IN_N,
          QueueFeature.SERVICE_RATE_IN_T,
          QueueFeature.SERVER_SCHEDULE,
          QueueFeature.BALKING,
          QueueFeature.BALKING_ON_WAIT,
          QueueFeature.RETRIAL,
          QueueFeature.PATIENCE,
          QueueFeature.BATCH_SERVICE,
          QueueFeature.LOTS);

  /**
   * About as many arrivals and departures as the workload recursion gets through before its cap.
   */
  private static final double MOST_EVENTS = 6e8;

  private double eventRate;
  private double slowest;
  private double period;
  private double serviceTime;
  private double quickest = Double.POSITIVE_INFINITY;
  private boolean traced;

  /**
   * Tells whether a model with these features can be overloaded without its mean load showing it.
   */
  static boolean hidesOverload(Set<Feature> features) {
    return features.stream().anyMatch(UNSURE::contains);
  }

  public Span.LongRun span(boolean mayDrift) {
    Span.LongRun span =
        Span.longRun(eventTime(), "the number in the system")
            .covering(slowest)
            .inMultiplesOf(period);
    return mayDrift ? span : span.knownToSettle();
  }

  public double eventTime() {
    return eventRate > 0 && Double.isFinite(eventRate) ? 1 / eventRate : 1;
  }

  /** Returns the longest mean service time. */
  public double serviceTime() {
    return serviceTime > 0 ? serviceTime : eventTime();
  }

  /**
   * Returns the site of a replication. Its clock always resolves 1e-5 of the shortest mean service.
   * A trace has more leeway: its instants are themselves rounded, and ties among them show only on
   * a clock that is rounded alike.
   */
  public Site newSite(double end) {
    return new Site(end, quickest * (traced ? 0x1p34 : 0x1p24));
  }

  /**
   * Tells whether a clock that is never set back resolves all services for as long as a replication
   * may last.
   */
  public boolean keepsDigits(SimulationSettings settings) {
    double longest =
        settings.length().orElse(MOST_EVENTS * eventTime() / settings.replications().orElse(16));
    return EventList.rounding(longest) <= 1e-3 * quickest;
  }

  /**
   * Declines a run so long, as at a load near 0, that the clock's rounding would swallow services.
   */
  public void requireDigitsAt(double time) {
    if (EventList.rounding(time) > 1e-3 * serviceTime()) {
      throw new DeclinedException(
          "would have to run so long that its clock could not resolve a service time");
    }
  }

  void addEvents(double rate) {
    eventRate += rate;
  }

  /** Returns about how many customers come per time unit. */
  double addArrivals(ArrivalProcess arrivals) {
    ArrivalProcess instants = arrivals.instants();
    arrivals.gaps().ifPresent(this::addTime);
    if (instants instanceof ArrivalProcess.Scheduled scheduled) {
      period = Math.max(period, scheduled.rates().period());
    } else if (instants instanceof ArrivalProcess.Varying varying) {
      return addRate(varying.rate(), 0) * arrivals.batch().map(Law::mean).orElse(1.0);
    } else if (instants instanceof ArrivalProcess.Trace trace) {
      traced = true;
      double last = trace.times().get(trace.times().size() - 1);
      return last > 0 ? trace.times().size() / last : 0;
    }
    return arrivals.meanRate().orElse(0);
  }

  /** Returns about how long a service takes. */
  double addService(Service service) {
    service.law().ifPresent(this::addTime);
    double mean =
        service instanceof Service.Paced paced
            ? 1 / addRate(paced.rate(), 1)
            : service instanceof Service.Sequence listed
                ? listed.times().stream().mapToDouble(time -> time).average().orElseThrow()
                : service.law().map(Law::mean).orElse(0.0);
    mean = Double.isFinite(mean) ? mean : 0;
    serviceTime = Math.max(serviceTime, mean);
    quickest = mean > 0 ? Math.min(quickest, mean) : quickest;
    return mean;
  }

  void addStation(Station station, double arrivalRate) {
    station.laws().stream()
        .filter(law -> !station.patience().equals(Optional.of(law)))
        .forEach(this::addTime);
    station
        .vacation()
        .filter(Vacation::repeat)
        .ifPresent(away -> addEvents(1 / away.time().mean()));
    station.retrial().ifPresent(orbit -> addEvents(orbit.rate()));
    station
        .breakdowns()
        .ifPresent(
            failures -> addEvents(2 / (failures.uptime().mean() + failures.repair().mean())));
    if (station.servers() instanceof Servers.Scheduled scheduled) {
      period = Math.max(period, scheduled.counts().period());
      addEvents(scheduled.counts().stretches().size() / scheduled.counts().period());
    }
    station.adjustments().ifPresent(extra -> cover(1 / (extra.share() * arrivalRate)));
    cover(Math.max(station.startAt(), station.lots().map(Lots::size).orElse(1)) / arrivalRate);
  }

  /**
   * Covers the time that a random instant falls into, which is long if the law has rare long
   * values.
   */
  void addTime(RandomVariable law) {
    cover(law.mean() * (1 + Math.min(law.scv(), 1000)));
  }

  /** Makes a run cover a time many times over. */
  void cover(double time) {
    if (Double.isFinite(time)) {
      slowest = Math.max(slowest, time);
    }
  }

  private double addRate(Rate rate, int count) {
    double scale = timeScale(rate.expression());
    cover(scale);
    Formula formula = rate.expression().compile("n", "t");
    return IntStream.range(0, 64)
        .mapToDouble(i -> formula.evaluate(new double[] {count + i % 2, 0.618 * i * scale}))
        .map(value -> value > 0 && Double.isFinite(value) ? value : 0)
        .average()
        .orElseThrow();
  }

  /**
   * Returns the longest time that an expression names: a period, a modulus, or an instant that t is
   * compared with.
   */
  private static double timeScale(Expression expression) {
    if (!(expression instanceof Expression.Apply apply) || !expression.uses("t")) {
      return 0;
    }
    List<Formula> parts = apply.arguments().stream().map(part -> part.compile("n", "t")).toList();
    Operator operator = apply.operator();
    boolean crosses =
        operator.isComparison() || operator == Operator.MIN || operator == Operator.MAX;
    double[] values = new double[3];
    Arrays.setAll(
        values,
        t ->
            parts.get(0).evaluate(new double[] {1, t})
                - (crosses ? parts.get(1).evaluate(new double[] {1, t}) : 0));
    double slope = values[1] - values[0];
    double reach =
        switch (operator) {
          case SIN, COS, EXP -> 2 * Math.PI;
          case FLOOR, CEIL -> 1;
          case PICK -> parts.size();
          case MOD -> parts.get(1).evaluate(new double[] {1, 0});
          default -> crosses ? values[0] : 0;
        };
    boolean linear = Math.abs(values[2] - values[1] - slope) < 1e-6 * Math.abs(slope);
    double inner = apply.arguments().stream().mapToDouble(Tempo::timeScale).max().orElse(0);
    return Math.max(inner, linear ? Math.abs(reach / slope) : 0);
  }
}
