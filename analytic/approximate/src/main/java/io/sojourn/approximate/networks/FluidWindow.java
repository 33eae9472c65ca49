package io.sojourn.approximate.networks;

import io.sojourn.approximate.fluid.FluidSolver;
import io.sojourn.network.NetworkModel;
import io.sojourn.network.Scope;
import io.sojourn.network.Stage;
import io.sojourn.queue.QueueFeature;
import io.sojourn.queue.Servers;
import io.sojourn.random.ArrivalProcess;
import io.sojourn.random.Schedule;
import io.sojourn.solver.DeclinedException;
import java.util.List;
import java.util.stream.Stream;

/** The fluids between two times. */
record FluidWindow(NetworkModel model, FluidNetwork fluids, double from, double to) {
  Stream<Stage> stages(Scope scope) {
    return scope.hasStation() ? model.stagesAt(scope.station()).stream() : model.stages().stream();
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

  /**
   * Returns the horizon, or one period of the long run. A stable station empties in every period,
   * so it repeats itself one period after its inflow does.
   */
  static FluidWindow of(NetworkModel model) {
    if (model.horizon().isPresent()) {
      return new FluidWindow(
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
    return new FluidWindow(model, fluids, from, from + period);
  }
}
