package io.sojourn.approximate.networks;

import io.sojourn.approximate.fluid.FluidSolver;
import io.sojourn.expression.Expression;
import io.sojourn.model.Feature;
import io.sojourn.network.NetworkModel;
import io.sojourn.network.Scope;
import io.sojourn.network.Stage;
import io.sojourn.question.Measure;
import io.sojourn.question.Question;
import io.sojourn.question.Statistic;
import io.sojourn.queue.QueueFeature;
import io.sojourn.queue.Servers;
import io.sojourn.random.ArrivalProcess;
import io.sojourn.random.Schedule;
import io.sojourn.result.Figure;
import io.sojourn.result.Kind;
import io.sojourn.result.Step;
import io.sojourn.solver.DeclinedException;
import io.sojourn.solver.Fit;
import io.sojourn.solver.Inquiry;
import io.sojourn.solver.Solver;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Tandems and other networks without loops, as fluids. It leaves out all randomness, so it suits
 * rush hours. Without a horizon it follows the schedules until every station repeats itself. The
 * cost is the stations times the changes of rate. Shortle et al., section 8.3.4.
 */
public final class FluidNetworkSolver implements Solver<NetworkModel> {
  private static final int MOST_SHOWN = 6;
  private static final FluidSolver AT_ONE_STATION = new FluidSolver();

  /** The fluids between two times. */
  private record Window(NetworkModel model, FluidNetwork fluids, double from, double to) {
    Stream<Stage> stages(Scope scope) {
      return scope.hasStation()
          ? model.stagesAt(scope.station()).stream()
          : model.stages().stream();
    }

    double area(Scope scope, boolean waiting) {
      return stages(scope)
          .filter(stage -> !waiting || !FluidNetwork.isDelay(model, stage))
          .mapToDouble(stage -> fluids.queue(stage).totalWait(from, to))
          .sum();
    }

    double arrivals(Scope scope) {
      return scope.hasStation()
          ? stages(scope).mapToDouble(stage -> fluids.inflow(stage).amount(from, to)).sum()
          : fluids.arrivals(from, to);
    }

    double value(String name, Scope scope) {
      return switch (name) {
        case "n", "nq" -> area(scope, name.equals("nq")) / (to - from);
        case "sojourn", "wait" ->
            area(scope, name.equals("wait"))
                / (arrivals(scope)
                    + (from == 0 ? stages(scope).mapToInt(model::initialJobs).sum() : 0));
        case "total_wait" -> area(scope, true);
        case "arrival_rate", "entry_rate" -> arrivals(scope) / (to - from);
        case "throughput" ->
            stages(scope)
                    .mapToDouble(
                        stage ->
                            (scope.hasStation() ? 1 : stage.exit())
                                * fluids.queue(stage).departures().amount(from, to))
                    .sum()
                / (to - from);
        case "max_queue" ->
            stages(scope)
                .filter(stage -> !FluidNetwork.isDelay(model, stage))
                .mapToDouble(stage -> fluids.queue(stage).maxQueue(from, to))
                .sum();
        case "max_wait" ->
            stages(scope)
                .filter(stage -> !FluidNetwork.isDelay(model, stage))
                .mapToDouble(stage -> fluids.queue(stage).maxWait())
                .sum();
        default -> Double.NaN;
      };
    }
  }

  @Override
  public String name() {
    return "fluid";
  }

  @Override
  public String description() {
    return "Networks without loops as flows, for rush hours.";
  }

  @Override
  public Class<NetworkModel> modelType() {
    return NetworkModel.class;
  }

  @Override
  public Kind kind() {
    return Kind.APPROXIMATION;
  }

  @Override
  public boolean handles(Feature feature) {
    return AT_ONE_STATION.handles(feature) || feature == QueueFeature.UNLIMITED_SERVERS;
  }

  @Override
  public Fit assess(NetworkModel model) {
    if (model.stages().stream().anyMatch(stage -> model.stagesAt(stage.station()).size() > 1)) {
      return Fit.declined("needs a network without loops");
    }
    return model.stages().stream()
            .anyMatch(
                stage ->
                    FluidNetwork.isDelay(model, stage)
                        && (stage.service().law().isEmpty() || model.initialJobs(stage) > 0))
        ? Fit.declined("needs unlimited servers to start empty, and to have a fixed rate")
        : Fit.ON_REQUEST;
  }

  @Override
  public void solve(NetworkModel model, Inquiry inquiry) {
    inquiry.warn(
        "`fluid` leaves out all randomness and holds nobody in service. It is meant for long spells of overload, and gives too little otherwise.");
    inquiry.offerEach(
        question ->
            subject(question)
                .filter(name -> !question.epoch().isOverall())
                .map(name -> level(model, name, question.epoch().value()))
                .orElse(OptionalDouble.empty()));
    Window window = window(model);
    inquiry.offerEach(
        question ->
            subject(question).filter(name -> question.epoch().isOverall()).stream()
                .mapToDouble(name -> window.value(name.name(), model.scope(name.indices())))
                .filter(value -> !Double.isNaN(value))
                .findAny());
    inquiry.illustrate(model::diagram);
    for (Stage stage : model.stages().stream().limit(MOST_SHOWN).toList()) {
      String name = model.stationNames().get(stage.station());
      Scope scope = new Scope(stage.station(), Scope.ALL);
      inquiry.illustrate(
          () ->
              named(
                  window
                      .fluids()
                      .queue(stage)
                      .chart(
                          "Time"
                              + inquiry
                                  .problem()
                                  .context()
                                  .unit()
                                  .map(unit -> " (" + unit.symbol() + ")")
                                  .orElse("")),
                  name));
      inquiry.explain(
          () ->
              List.of(
                  Step.of(
                          "The fluid at `"
                              + name
                              + "` is what has come from outside and from the stations before it, less what has left. The area under it is all the time spent there.")
                      .formula(
                          "W = area / arrivals",
                          "{} / {} = {}, from time {} to {}",
                          window.area(scope, false),
                          window.arrivals(scope),
                          window.value("sojourn", scope),
                          window.from(),
                          window.to())
                      .from("Shortle et al., section 8.3.4")));
    }
  }

  private static Figure named(Figure figure, String station) {
    return figure instanceof Figure.Chart chart
        ? new Figure.Chart(
            chart.title() + " at " + station, chart.xAxis(), chart.yAxis(), chart.series())
        : figure;
  }

  /** Returns the measure, or the quantity whose mean is asked. */
  private static Optional<Expression.Name> subject(Question question) {
    if (question instanceof Measure measure) {
      return Optional.of(new Expression.Name(measure.name(), measure.scope()));
    }
    return question instanceof Statistic mean
            && mean.type() == Statistic.Type.MEAN
            && mean.subject() instanceof Expression.Name name
        ? Optional.of(name)
        : Optional.empty();
  }

  private static OptionalDouble level(NetworkModel model, Expression.Name name, double time) {
    if (!name.name().equals("n") && !name.name().equals("nq")) {
      return OptionalDouble.empty();
    }
    FluidNetwork fluids = new FluidNetwork(model, time == 0 ? 1 : time, true);
    return OptionalDouble.of(
        model.stages().stream()
            .filter(model.scope(name.indices())::covers)
            .filter(stage -> name.name().equals("n") || !FluidNetwork.isDelay(model, stage))
            .mapToDouble(stage -> fluids.queue(stage).queueAt(time))
            .sum());
  }

  /**
   * A stable station empties in every period, so it repeats itself one period after its inflow
   * does.
   */
  private static Window window(NetworkModel model) {
    if (model.horizon().isPresent()) {
      return new Window(
          model,
          new FluidNetwork(model, model.horizon().getAsDouble(), true),
          0,
          model.horizon().getAsDouble());
    }
    if (model.has(QueueFeature.ARRIVAL_RATE_IN_T) || model.has(QueueFeature.SERVICE_RATE_IN_T)) {
      throw new DeclinedException("needs a `horizon` to average a rate in `t`");
    }
    List<Schedule> schedules =
        Stream.concat(
                model.sources().stream()
                    .flatMap(
                        source ->
                            source.arrivals().instants()
                                    instanceof ArrivalProcess.Scheduled scheduled
                                ? Stream.of(scheduled.rates())
                                : Stream.empty()),
                model.stations().stream()
                    .flatMap(
                        station ->
                            station.servers() instanceof Servers.Scheduled scheduled
                                ? Stream.of(scheduled.counts())
                                : Stream.empty()))
            .toList();
    double period = FluidSolver.commonPeriod(schedules);
    double from =
        period
            * model.stages().stream()
                .mapToDouble(
                    stage ->
                        FluidNetwork.isDelay(model, stage)
                            ? Math.ceil(stage.service().law().orElseThrow().mean() / period) + 1
                            : 1)
                .sum();
    FluidNetwork fluids = new FluidNetwork(model, from + period, false);
    for (Stage stage : model.stages()) {
      if (fluids.queue(stage).queueAt(from + period)
          > fluids.queue(stage).queueAt(from)
              + 1e-9 * fluids.inflow(stage).amount(from, from + period)) {
        throw new DeclinedException(
            "finds that the fluid at `"
                + model.stationNames().get(stage.station())
                + "` grows from period to period");
      }
    }
    return new Window(model, fluids, from, from + period);
  }
}
