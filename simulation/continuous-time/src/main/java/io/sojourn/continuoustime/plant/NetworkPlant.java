package io.sojourn.continuoustime.plant;

import io.sojourn.continuoustime.arrivals.Feeds;
import io.sojourn.continuoustime.station.Account;
import io.sojourn.continuoustime.station.Job;
import io.sojourn.continuoustime.station.Lane;
import io.sojourn.continuoustime.station.Node;
import io.sojourn.continuoustime.station.Nodes;
import io.sojourn.continuoustime.station.Site;
import io.sojourn.experiment.Streams;
import io.sojourn.network.JobClass;
import io.sojourn.network.NetworkMeasures;
import io.sojourn.network.NetworkModel;
import io.sojourn.network.Scope;
import io.sojourn.network.Source;
import io.sojourn.network.Stage;
import io.sojourn.question.Measure;
import io.sojourn.queue.Station;
import io.sojourn.random.ArrivalProcess;
import io.sojourn.random.Sampler;
import io.sojourn.solver.DeclinedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A network: a node for each station, a lane and a route for each stage, and an account of whole
 * jobs for each class.
 */
final class NetworkPlant extends Plant {
  final NetworkModel model;
  final Journeys journeys;

  private final Placement placement;

  NetworkPlant(NetworkModel model, Placement placement, Site site, Streams streams) {
    super(site);
    this.model = model;
    this.placement = placement;
    this.journeys = new Journeys(model);
    Lane[] byStage = new Lane[model.stages().size()];
    List<Sizes> sizes = new ArrayList<>();
    for (int station = 0; station < model.stations().size(); station++) {
      sizes.add(addStation(station, streams, byStage));
    }
    lanes.addAll(List.of(byStage));
    Route.connect(this, streams);
    for (Source source : model.sources()) {
      Stage stage = model.stages().get(source.stage());
      Lane lane = lanes.get(source.stage());
      connect(
          lane,
          source.arrivals(),
          NetworkBlueprint.streamsOf(model, stage, streams),
          lane.node::present,
          journeys.of(stage));
      boolean traced = source.arrivals().instants() instanceof ArrivalProcess.Trace;
      sizes.get(stage.station()).tie(inlets.get(inlets.size() - 1), stage.service(), !traced);
    }
  }

  @Override
  void begin(boolean longRun) {
    for (Stage stage : model.stages()) {
      Lane lane = lanes.get(stage.index());
      int count = longRun ? placement.jobsIn(stage) : model.initialJobs(stage);
      circulating += model.isClosed(stage) ? count : 0;
      // Time in the areas that no counted departure matched would bias the mean stay.
      boolean counted = longRun && model.isClosed(stage);
      if (count > 0) {
        lane.node.atOnce(
            () -> IntStream.range(0, count).forEach(i -> lane.seat(site.newJob(), counted)));
      }
    }
    feeds.forEach(Feeds::start);
  }

  @Override
  public View view(List<String> indices) {
    Scope scope = model.scope(indices);
    List<Stage> stages =
        (scope.hasStation() ? model.stagesAt(scope.station()) : model.stages())
            .stream().filter(scope::covers).toList();
    List<Lane> own = stages.stream().map(stage -> lanes.get(stage.index())).toList();
    if (scope.hasStation()) {
      return View.of(
          own, nodes.get(scope.station()), model.stations().get(scope.station()).servers());
    }

    return new View(
        own.stream().map(lane -> lane.account).toList(),
        journeys.in(scope),
        nodes,
        (from, to) -> 0,
        journeys.haveLaws(scope));
  }

  /** A station is also entered from the others, at the rates of the traffic equations. */
  @Override
  public List<Entry> entries(List<String> indices) {
    List<Entry> entries = new ArrayList<>(super.entries(indices));
    Scope scope = model.scope(indices);
    List<Stage> stages =
        scope.hasStation()
            ? model.stagesAt(scope.station()).stream().filter(scope::covers).toList()
            : List.of();
    if (stages.stream().anyMatch(model::isClosed)
        && stages.stream().map(Stage::chain).distinct().count() > 1) {
      throw new DeclinedException("cannot tell which class arrives at that time; name one");
    }
    for (Stage stage : stages) {
      double inflow = placement.inflow(stage);
      if (inflow > 0) {
        entries.add(new Entry(() -> inflow, () -> sendStraightTo(lanes.get(stage.index()))));
      }
    }
    return entries;
  }

  @Override
  public Optional<Ratio> ownMeasure(Measure measure) {
    if (!measure.is(NetworkMeasures.VISITS)) {
      return Optional.empty();
    }
    View station = view(measure.scope());
    List<Account> whole = journeys.in(model.scope(measure.scope()));
    return Optional.of(
        new Ratio(
            () -> station.overCustomers(account -> account.entries),
            () -> whole.stream().mapToDouble(account -> account.entries).sum()));
  }

  @Override
  public String stationName(Lane lane) {
    return model.stationNames().get(nodes.indexOf(lane.node));
  }

  @Override
  public String className(Lane lane) {
    return model.classes().get(lane.classIndex).name();
  }

  @Override
  public void closeAccounts() {
    super.closeAccounts();
    journeys.addClosed(lanes);
  }

  @Override
  public void resetAccounts() {
    super.resetAccounts();
    journeys.reset();
  }

  /** Closed jobs always add up to the same, so they are weighted by where they are. */
  @Override
  public double levelArea(boolean stable) {
    double area = 0;
    for (Stage stage : model.stages()) {
      Account account = lanes.get(stage.index()).account;
      if (model.isClosed(stage)) {
        area += laggedArea(account) * (1.0 + stage.station()) / nodes.size();
      } else {
        area += stable ? laggedArea(account) : account.presentArea;
      }
    }
    return area;
  }

  private void sendStraightTo(Lane lane) {
    Job job = site.newJob();
    job.origin = null;
    if (lane.offer(job)) {
      lane.node.enter(job);
    } else {
      site.retire(job);
    }
  }

  private Sizes addStation(int index, Streams all, Lane[] byStage) {
    Station station = model.stations().get(index);
    List<Stage> stages = model.stagesAt(index);
    Node node =
        Nodes.of(
            site,
            station,
            all.part(model.stationNames().get(index)),
            station.patience().isPresent(),
            stages.stream().map(Stage::service).anyMatch(Sizes::dependsOnCount));
    nodes.add(node);
    Sizes sizes = new Sizes(site);

    for (Stage stage : stages) {
      JobClass jobs = model.classes().get(stage.jobClass());
      Streams own = NetworkBlueprint.streamsOf(model, stage, all);
      ToDoubleFunction<Job> draw =
          jobs.sameWork()
              ? sizes.kept(stage.service(), own, stage.passages() > 0)
              : sizes.of(stage.service(), own);
      Sampler patience = station.patience().map(law -> own.sampler("patience", law)).orElse(null);
      byStage[stage.index()] =
          new Lane(node, stage.jobClass(), draw, sizes.pace(stage.service()), patience);
    }
    return sizes;
  }
}
