package io.sojourn.continuoustime.plant;

import io.sojourn.continuoustime.arrivals.Feeds;
import io.sojourn.continuoustime.station.Account;
import io.sojourn.continuoustime.station.Door;
import io.sojourn.continuoustime.station.Job;
import io.sojourn.continuoustime.station.Lane;
import io.sojourn.continuoustime.station.Node;
import io.sojourn.continuoustime.station.Nodes;
import io.sojourn.continuoustime.station.Part;
import io.sojourn.continuoustime.station.Site;
import io.sojourn.experiment.Streams;
import io.sojourn.loss.CallClass;
import io.sojourn.loss.LossNetworkModel;
import io.sojourn.question.Measure;
import io.sojourn.queue.QueueMeasures;
import io.sojourn.queue.Servers;
import io.sojourn.queue.Station;
import io.sojourn.random.Sampler;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;

/** A loss network: a node with unlimited servers, whose door looks at the links. */
final class LossPlant extends Plant implements Door, Part {
  private static final Station CALLS = Station.builder().servers(new Servers.Unlimited()).build();

  private final LossNetworkModel model;
  private final Node node;

  private final List<String> links;
  private final int[] free;

  /** For each class, its units on each link. */
  private final int[][] units;

  LossPlant(LossNetworkModel model, Site site, Streams streams) {
    super(site);
    this.model = model;
    this.links = List.copyOf(model.links().keySet());
    this.free = model.links().values().stream().mapToInt(capacity -> capacity).toArray();
    this.units =
        model.classes().stream()
            .map(calls -> links.stream().mapToInt(calls::units).toArray())
            .toArray(int[][]::new);
    this.node = Nodes.of(site, CALLS, streams, false, false);
    nodes.add(node);
    for (CallClass calls : model.classes()) {
      Streams own = streams.part(calls.name());
      Sampler sizes = own.sampler("service", calls.service());
      Lane lane = new Lane(node, lanes.size(), job -> sizes.next(), null, null);
      lanes.add(lane);
      connect(lane, calls.arrivals(), own, () -> lane.account.present, null);
    }
  }

  @Override
  void begin(boolean longRun) {
    node.guardWith(this);
    node.add(this);
    feeds.forEach(Feeds::start);
  }

  @Override
  public boolean admits(Job job) {
    int[] needed = units[job.classIndex()];
    for (int link = 0; link < free.length; link++) {
      if (needed[link] > free[link]) {
        return false;
      }
    }
    return job.lane.account.present
        < model.classes().get(job.classIndex()).limit().orElse(Integer.MAX_VALUE);
  }

  @Override
  public void entered(Job job) {
    take(job, 1);
  }

  @Override
  public void left(Job job) {
    take(job, -1);
  }

  @Override
  public View view(List<String> indices) {
    return View.of(
        indices.isEmpty() ? lanes : List.of(lanes.get(model.classNames().indexOf(indices.get(0)))),
        node,
        CALLS.servers());
  }

  @Override
  public Optional<Ratio> ownMeasure(Measure measure) {
    if (!measure.is(QueueMeasures.UTILIZATION)) {
      return Optional.empty();
    }
    return Optional.of(
        new Ratio(
            busy(measure.scope(), account -> account.presentArea),
            () -> elapsed() * capacity(measure.scope())));
  }

  @Override
  public Optional<DoubleSupplier> ownState(String name, List<String> indices) {
    boolean share = name.equals(QueueMeasures.UTILIZATION.name());
    if (!share && !name.equals(LossNetworkModel.BUSY.name())) {
      return Optional.empty();
    }
    double whole = share ? capacity(indices) : 1;
    return Optional.of(busy(indices, account -> account.present / whole));
  }

  @Override
  public String className(Lane lane) {
    return model.classes().get(lane.classIndex).name();
  }

  private void take(Job job, int calls) {
    int[] needed = units[job.classIndex()];
    for (int link = 0; link < free.length; link++) {
      free[link] -= calls * needed[link];
    }
  }

  /**
   * Returns the sum over the classes of a value times the units that a call holds on the named
   * link, or on all.
   */
  private DoubleSupplier busy(List<String> named, ToDoubleFunction<Account> calls) {
    int[] weights =
        model.classes().stream()
            .mapToInt(
                each -> (named.isEmpty() ? links : named).stream().mapToInt(each::units).sum())
            .toArray();
    return () -> {
      double total = 0;
      for (int i = 0; i < weights.length; i++) {
        total += weights[i] * calls.applyAsDouble(lanes.get(i).account);
      }
      return total;
    };
  }

  /** A link without units has none in use. */
  private double capacity(List<String> named) {
    return Math.max(
        1,
        (named.isEmpty() ? links : named)
            .stream().mapToDouble(link -> model.links().getOrDefault(link, 0)).sum());
  }
}
