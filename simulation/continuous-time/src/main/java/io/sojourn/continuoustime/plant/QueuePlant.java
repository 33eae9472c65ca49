package io.sojourn.continuoustime.plant;

import io.sojourn.continuoustime.arrivals.Feeds;
import io.sojourn.continuoustime.arrivals.FiniteSource;
import io.sojourn.continuoustime.station.Lane;
import io.sojourn.continuoustime.station.Node;
import io.sojourn.continuoustime.station.Nodes;
import io.sojourn.continuoustime.station.Site;
import io.sojourn.experiment.Streams;
import io.sojourn.queue.CustomerClass;
import io.sojourn.queue.QueueFeature;
import io.sojourn.queue.QueueModel;
import io.sojourn.random.Sampler;
import java.util.List;
import java.util.stream.IntStream;

/** A queue: one node, with a lane and an inlet for each class. */
final class QueuePlant extends Plant {
  private final QueueModel model;
  private final Node node;

  QueuePlant(QueueModel model, Site site, Streams streams) {
    super(site);
    this.model = model;
    Node station =
        Nodes.of(
            site,
            model.station(),
            streams,
            model.has(QueueFeature.PATIENCE),
            model.has(QueueFeature.SERVICE_RATE_IN_N));
    node = station;
    nodes.add(station);
    Sizes sizes = new Sizes(site);
    for (CustomerClass customers : model.classes()) {
      Streams own = streams.part(customers.name());
      Sampler patience = customers.patience().map(law -> own.sampler("patience", law)).orElse(null);
      Lane lane =
          new Lane(
              station,
              lanes.size(),
              sizes.of(customers.service(), own),
              sizes.pace(customers.service()),
              patience);
      lanes.add(lane);
      connect(lane, customers.arrivals(), own, station::present, null);
      sizes.tie(inlets.get(lane.classIndex), customers.service(), true);
    }
  }

  @Override
  void begin(boolean longRun) {
    if (model.station().initial() > 0) {
      node.atOnce(
          () ->
              IntStream.range(0, model.station().initial())
                  .forEach(i -> lanes.get(0).seat(site.newJob(), false)));
    }
    if (model.population().isPresent()) {
      FiniteSource.start(node, feeds, model.population().getAsInt(), model.spares());
    } else {
      feeds.forEach(Feeds::start);
    }
  }

  @Override
  public View view(List<String> indices) {
    return View.of(
        indices.isEmpty()
            ? lanes
            : lanes.stream().filter(lane -> indices.contains(className(lane))).toList(),
        node,
        model.station().servers());
  }

  @Override
  public String className(Lane lane) {
    return model.classes().get(lane.classIndex).name();
  }
}
