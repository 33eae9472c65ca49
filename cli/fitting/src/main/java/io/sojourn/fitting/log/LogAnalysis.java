package io.sojourn.fitting.log;

import io.sojourn.error.ModelException;
import io.sojourn.error.Place;
import io.sojourn.expression.Unit;
import io.sojourn.fitting.FittedSample;
import io.sojourn.result.Figure;
import io.sojourn.solver.Options;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a log tells: its arrivals, services, patience and servers, and the model that they make.
 *
 * <pre>{@code
 * CustomerLog log = CustomerLog.read(rows, Map.of(ARRIVAL, "arrived", SERVICE, "talk"), Optional.empty());
 * LogAnalysis analysis = LogAnalysis.of(log);
 * System.out.println(analysis.model() + analysis.validate(Options.DEFAULT).verdict());
 * }</pre>
 *
 * @param gaps between all arrivals
 * @param service of those who were served; empty if the log has no service times
 * @param patience of those who waited, with the served as censored; empty unless some gave up
 */
public record LogAnalysis(
    CustomerLog log,
    ArrivalProfile profile,
    PoissonCheck poisson,
    FittedSample gaps,
    Optional<FittedSample> service,
    Optional<FittedSample> patience,
    ServersAtWork servers) {
  /** Analyses a log by the hour, and tells the servers from it. */
  public static LogAnalysis of(CustomerLog log) {
    return of(log, OptionalDouble.empty(), OptionalInt.empty());
  }

  /**
   * Analyses a log.
   *
   * @param interval the time for which a rate is taken to be constant
   * @param servers their number, if it is known
   */
  public static LogAnalysis of(CustomerLog log, OptionalDouble interval, OptionalInt servers) {
    if (log.span() == 0 || log.entering().limit(3).count() < 3) {
      throw new ModelException(
              log.span() == 0
                  ? "all customers arrive at one instant. Check the column of `--arrival`."
                  : "nearly all customers give up without waiting. Check the condition of `--abandoned`.")
          .at(Place.of(log.source));
    }
    ArrivalProfile profile = new ArrivalProfile(log, interval);
    FittedSample gaps = FittedSample.ofGaps("gaps between arrivals", log.arrivals, log.unit);
    Optional<FittedSample> service =
        Optional.of(CustomerLog.known(log.services))
            .filter(times -> times.length >= 2)
            .map(times -> FittedSample.ofTimes("service times", times, log.unit));
    double meanService = service.map(fitted -> fitted.sample().mean()).orElse(0.0);
    return new LogAnalysis(
        log,
        profile,
        PoissonCheck.of(log, profile),
        gaps,
        service,
        patience(log),
        ServersAtWork.of(log, profile, meanService, servers));
  }

  /**
   * Returns the model file, which needs no other file.
   *
   * @throws ModelException if the log has no service times
   */
  public String model() {
    return new ModelText(this).write(hasOwnGaps());
  }

  /** Solves the model, and sets it against the log. */
  public Validation validate(Options options) {
    return new Validator(this, options).validate();
  }

  /**
   * Returns the mean number of busy servers: the rate of those served times their mean service
   * time.
   */
  public double busyServers() {
    double served = (double) (log.size() - log.abandonments()) / log.entering().count();
    return profile.overall().rate()
        * served
        * service.map(fitted -> fitted.sample().mean()).orElse(0.0);
  }

  /** Returns what the analysis had to leave out or assume. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    long atOnce = log.size() - log.entering().count();
    if (atOnce > 0) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "%,d customer(s) gave up without waiting. They tell nothing of patience, and are not in the model or its rates.",
              atOnce));
    }
    if (profile.intervals.absentDays > 0) {
      warnings.add(
          profile.intervals.absentDays
              + " day(s) have no rows. They were taken as closed or not recorded, and do not lower the rates.");
    }
    if (log.abandonments() > atOnce && patience.isEmpty()) {
      warnings.add(
          "Customers gave up, but for many the log does not tell after how long, so the model has no `patience`. Name the column of `--wait`, or of `--end`.");
    }
    if (service.isPresent() && servers.basis() == ServersAtWork.Basis.ASSUMED) {
      warnings.add(
          "The log does not tell the number of servers, so the fewest that carry the load were assumed. Give `--servers`, or the column of `--server` or `--wait`.");
    }
    return warnings;
  }

  /** Returns the rate over the cycle, and each fit against its data. */
  public List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    List<ArrivalProfile.Slot> slots = profile.slots();
    if (slots.size() > 1) {
      double hour = log.unit.map(unit -> Unit.H.convert(1, unit)).orElse(1.0);
      figures.add(
          new Figure.Chart(
              "Arrival rate",
              "time in the cycle" + (log.unit.isPresent() ? " (h)" : ""),
              "arrivals" + (log.unit.isPresent() ? " an hour" : " per unit of time"),
              List.of(
                  Figure.Series.of(
                      "arrivals",
                      Figure.Style.STEPS,
                      IntStream.range(0, slots.size())
                          .mapToDouble(k -> k * profile.interval() / hour)
                          .toArray(),
                      slots.stream().mapToDouble(slot -> slot.rate() * hour).toArray()))));
    }
    Stream.of(service, patience, Optional.of(gaps))
        .flatMap(Optional::stream)
        .forEach(fitted -> figures.addAll(fitted.figures()));
    return figures;
  }

  /**
   * Steady arrivals that are far from Poisson are better told by the law of their gaps, if all
   * those gaps are the model's.
   */
  boolean hasOwnGaps() {
    return profile.cycle() == ArrivalProfile.Cycle.STEADY
        && poisson.isFar()
        && Math.abs(profile.overall().rate() * gaps.sample().mean() - 1) < 0.01;
  }

  private static Optional<FittedSample> patience(CustomerLog log) {
    long timed = log.abandoned.stream().filter(customer -> log.waits[customer] > 0).count();
    // Each who gave up at an unknown time would make the others look more patient.
    long untimed =
        log.abandoned.stream().filter(customer -> Double.isNaN(log.waits[customer])).count();
    if (timed == 0 || untimed > timed / 10) {
      return Optional.empty();
    }
    double[] waits = new double[(int) DoubleStream.of(log.waits).filter(wait -> wait > 0).count()];
    BitSet served = new BitSet();
    for (int customer = 0, next = 0; customer < log.size(); customer++) {
      if (log.waits[customer] > 0) {
        served.set(next, !log.abandoned.get(customer));
        waits[next++] = log.waits[customer];
      }
    }
    return waits.length < 2
        ? Optional.empty()
        : Optional.of(FittedSample.ofCensored("patience", waits, served, log.unit));
  }
}
