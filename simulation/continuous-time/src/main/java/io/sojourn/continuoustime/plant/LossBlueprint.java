package io.sojourn.continuoustime.plant;

import io.sojourn.continuoustime.station.Site;
import io.sojourn.experiment.Streams;
import io.sojourn.loss.CallClass;
import io.sojourn.loss.LossNetworkModel;
import io.sojourn.queue.Service;
import io.sojourn.queue.Station;
import io.sojourn.random.ArrivalProcess;
import java.util.List;

/** How a loss network is simulated. */
public record LossBlueprint(LossNetworkModel model) implements Blueprint {
  @Override
  public List<Station> stations() {
    return List.of();
  }

  @Override
  public Plant build(Site site, Streams streams) {
    return new LossPlant(model, site, streams);
  }

  @Override
  public Tempo tempo() {
    Tempo tempo = new Tempo();
    for (CallClass calls : model.classes()) {
      tempo.addEvents(2 * tempo.addArrivals(calls.arrivals()));
      tempo.addService(new Service.Timed(calls.service()));
    }
    return tempo;
  }

  @Override
  public boolean isFinite() {
    return model.classes().stream()
        .allMatch(calls -> calls.arrivals().instants() instanceof ArrivalProcess.Trace);
  }

  @Override
  public boolean mayDrift() {
    return false;
  }
}
