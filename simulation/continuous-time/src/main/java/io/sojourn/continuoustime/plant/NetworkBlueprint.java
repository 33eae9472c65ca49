package io.sojourn.continuoustime.plant;

import io.sojourn.continuoustime.station.Site;
import io.sojourn.experiment.Streams;
import io.sojourn.network.JobChain;
import io.sojourn.network.NetworkFeature;
import io.sojourn.network.NetworkModel;
import io.sojourn.network.Scope;
import io.sojourn.network.Stage;
import io.sojourn.network.Traffic;
import io.sojourn.queue.Service;
import io.sojourn.queue.Station;
import io.sojourn.random.ArrivalProcess;
import java.util.List;
import java.util.OptionalDouble;

/** How a network is simulated. */
public final class NetworkBlueprint implements Blueprint {
  private final NetworkModel model;
  private final Placement placement;

  public NetworkBlueprint(NetworkModel model) {
    this.model = model;
    this.placement = new Placement(model);
  }

  /**
   * Returns a stage's streams. They are named by station and class, so a variant of the network
   * gets the same.
   */
  public static Streams streamsOf(NetworkModel model, Stage stage, Streams all) {
    long earlier =
        model.stagesAt(stage.station()).stream()
            .filter(other -> other.jobClass() == stage.jobClass() && other.index() < stage.index())
            .count();
    Streams own =
        all.part(model.stationNames().get(stage.station()))
            .part(model.classes().get(stage.jobClass()).name());
    return earlier == 0 ? own : own.part("visit " + (earlier + 1));
  }

  @Override
  public NetworkModel model() {
    return model;
  }

  @Override
  public List<Station> stations() {
    return model.stations();
  }

  @Override
  public Plant build(Site site, Streams streams) {
    return new NetworkPlant(model, placement, site, streams);
  }

  @Override
  public Tempo tempo() {
    Tempo tempo = new Tempo();
    model.sources().forEach(source -> tempo.addEvents(tempo.addArrivals(source.arrivals())));
    Traffic traffic = model.traffic(source -> Scales.rateOf(source.arrivals()));
    double[] flows = new double[model.stations().size()];
    for (JobChain chain : model.chains()) {
      List<Stage> stages = chain.stages().stream().map(model.stages()::get).toList();
      double demand = 0;
      double bottleneck = 0;
      for (Stage stage : stages) {
        double own = traffic.flow(stage) * tempo.addService(stage.service());
        demand += own;
        bottleneck = Math.max(bottleneck, own / model.station(stage).servers().power());
      }
      double throughput =
          chain.isClosed() ? Math.min(chain.population().getAsInt() / demand, 1 / bottleneck) : 1;
      tempo.cover(chain.population().orElse(0) / throughput);
      stages.forEach(stage -> flows[stage.station()] += throughput * traffic.flow(stage));
    }
    for (int station = 0; station < flows.length; station++) {
      tempo.addEvents(flows[station]);
      tempo.addStation(model.stations().get(station), flows[station]);
    }
    return tempo;
  }

  /** Arrivals into a sequence of service times end with it. */
  @Override
  public boolean isFinite() {
    return model.isFinite()
        || (!model.has(NetworkFeature.CLOSED)
            && model.sources().stream()
                .allMatch(
                    source ->
                        source.arrivals().instants() instanceof ArrivalProcess.Trace
                            || model.stages().get(source.stage()).service()
                                instanceof Service.Sequence));
  }

  @Override
  public boolean mayDrift() {
    return !model.sources().isEmpty()
        && model.stations().stream().anyMatch(station -> station.capacity().isEmpty());
  }

  @Override
  public boolean fixesNumberIn(List<String> indices) {
    Scope scope = model.scope(indices);
    return !scope.hasStation()
        && model.chains().stream()
            .allMatch(
                chain -> {
                  long covered =
                      chain.stages().stream()
                          .map(model.stages()::get)
                          .filter(scope::covers)
                          .count();
                  return covered == 0 || (chain.isClosed() && covered == chain.stages().size());
                });
  }

  @Override
  public OptionalDouble horizon() {
    return model.horizon();
  }
}
