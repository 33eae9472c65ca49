package io.sojourn.continuoustime.plant;

import io.sojourn.continuoustime.arrivals.Feeds;
import io.sojourn.continuoustime.station.Lane;
import io.sojourn.continuoustime.station.PolledNode;
import io.sojourn.continuoustime.station.Site;
import io.sojourn.experiment.Streams;
import io.sojourn.polling.PolledQueue;
import io.sojourn.polling.PollingModel;
import io.sojourn.question.Measure;
import io.sojourn.queue.Servers;
import io.sojourn.random.Sampler;
import java.util.List;
import java.util.Optional;

/** A polling system: one node, with a lane for each queue. */
final class PollingPlant extends Plant {
  private final PollingModel model;
  private final PolledNode node;

  private double cyclesAtReset;

  PollingPlant(PollingModel model, Site site, Streams streams) {
    super(site);
    this.model = model;
    this.node = new PolledNode(site, model, streams);
    nodes.add(node);
    for (PolledQueue queue : model.queues()) {
      Streams own = streams.part(queue.name());
      Sampler sizes = own.sampler("service", queue.service());
      Lane lane = new Lane(node, lanes.size(), job -> sizes.next(), null, null);
      lanes.add(lane);
      connect(lane, queue.arrivals(), own, () -> lane.account.present, null);
    }
  }

  @Override
  void begin(boolean longRun) {
    feeds.forEach(Feeds::start);
  }

  @Override
  public View view(List<String> indices) {
    return View.of(
        indices.isEmpty() ? lanes : List.of(lanes.get(model.names().indexOf(indices.get(0)))),
        node,
        new Servers.Fixed(1));
  }

  @Override
  public Optional<Ratio> ownMeasure(Measure measure) {
    if (!measure.is(PollingModel.CYCLE_TIME)) {
      return Optional.empty();
    }
    return Optional.of(
        model.meanSwitching() == 0
            ? new Ratio(() -> 0, () -> 1)
            : new Ratio(this::elapsed, () -> node.cycles() - cyclesAtReset));
  }

  @Override
  public String className(Lane lane) {
    return model.queues().get(lane.classIndex).name();
  }

  @Override
  public void resetAccounts() {
    super.resetAccounts();
    cyclesAtReset = node.cycles();
  }
}
