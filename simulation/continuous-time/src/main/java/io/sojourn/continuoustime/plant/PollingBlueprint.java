package io.sojourn.continuoustime.plant;

import io.sojourn.continuoustime.station.Site;
import io.sojourn.experiment.Streams;
import io.sojourn.polling.PolledQueue;
import io.sojourn.polling.PollingModel;
import io.sojourn.queue.Service;
import io.sojourn.queue.Station;
import io.sojourn.random.ArrivalProcess;
import java.util.List;

/** How a polling system is simulated. */
public record PollingBlueprint(PollingModel model) implements Blueprint {
  @Override
  public List<Station> stations() {
    return List.of();
  }

  @Override
  public Plant build(Site site, Streams streams) {
    return new PollingPlant(model, site, streams);
  }

  @Override
  public Tempo tempo() {
    Tempo tempo = new Tempo();
    for (PolledQueue queue : model.queues()) {
      tempo.addEvents(2 * tempo.addArrivals(queue.arrivals()));
      tempo.addService(new Service.Timed(queue.service()));
      tempo.addTime(queue.switchover());
    }
    if (model.meanSwitching() > 0) {
      tempo.addEvents(
          Math.max(0, 1 - model.load()) * model.queues().size() / model.meanSwitching());
    }
    return tempo;
  }

  @Override
  public boolean isFinite() {
    return model.queues().stream()
        .allMatch(queue -> queue.arrivals().instants() instanceof ArrivalProcess.Trace);
  }

  @Override
  public boolean mayDrift() {
    return Tempo.hidesOverload(model.features());
  }
}
