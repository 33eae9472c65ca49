package io.sojourn.continuoustime.plant;

import io.sojourn.continuoustime.station.Nodes;
import io.sojourn.continuoustime.station.Site;
import io.sojourn.experiment.Streams;
import io.sojourn.queue.CustomerClass;
import io.sojourn.queue.QueueModel;
import io.sojourn.queue.Station;
import java.util.List;
import java.util.OptionalDouble;

/** How a queue is simulated. */
public record QueueBlueprint(QueueModel model) implements Blueprint {
  @Override
  public List<Station> stations() {
    return List.of(model.station());
  }

  @Override
  public Plant build(Site site, Streams streams) {
    return new QueuePlant(model, site, streams);
  }

  @Override
  public Tempo tempo() {
    Tempo tempo = new Tempo();
    double total = 0;
    for (CustomerClass customers : model.classes()) {
      double rate = tempo.addArrivals(customers.arrivals());
      double service = tempo.addService(customers.service());
      if (model.population().isPresent()) {
        rate =
            Math.min(
                rate * model.population().getAsInt(),
                Math.max(rate, model.station().servers().power() / service));
      }
      tempo.addEvents(2 * rate);
      total += rate;
    }
    tempo.addStation(model.station(), total);
    return tempo;
  }

  @Override
  public boolean isFinite() {
    return model.isFinite();
  }

  @Override
  public boolean mayDrift() {
    Station station = model.station();
    boolean allGiveUp =
        model.classes().stream().allMatch(customers -> customers.patience().isPresent());
    if (station.capacity().isPresent()
        || model.population().isPresent()
        || (allGiveUp && !Nodes.shares(station))) {
      return false;
    }
    return Tempo.hidesOverload(model.features());
  }

  @Override
  public OptionalDouble horizon() {
    return model.horizon();
  }
}
