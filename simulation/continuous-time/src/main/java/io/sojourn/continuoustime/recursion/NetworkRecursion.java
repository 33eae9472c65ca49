package io.sojourn.continuoustime.recursion;

import io.sojourn.continuoustime.observation.Meters;
import io.sojourn.continuoustime.observation.Subject;
import io.sojourn.continuoustime.plant.Fork;
import io.sojourn.continuoustime.plant.NetworkBlueprint;
import io.sojourn.continuoustime.plant.Plant;
import io.sojourn.continuoustime.station.Account;
import io.sojourn.continuoustime.station.Ahead;
import io.sojourn.continuoustime.tournament.Tournament;
import io.sojourn.events.EventList;
import io.sojourn.experiment.Replication;
import io.sojourn.experiment.Run;
import io.sojourn.experiment.Streams;
import io.sojourn.model.Feature;
import io.sojourn.network.NetworkFeature;
import io.sojourn.network.NetworkMeasures;
import io.sojourn.network.NetworkModel;
import io.sojourn.network.Source;
import io.sojourn.network.Stage;
import io.sojourn.queue.QueueFeature;
import io.sojourn.queue.Station;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Simulates the long run of an open network of first-come stations by the workload recursion, for
 * means. A job's departure is known as soon as it arrives, so a visit takes one step, and only the
 * order of arrivals needs a tournament. At single servers it gives the engine's waits on the same
 * random numbers.
 */
public final class NetworkRecursion implements Replication {
  private static final int MOST_SERVERS = 1 << 14;
  private static final Set<Feature> HANDLED =
      Set.of(
          QueueFeature.NON_POISSON_ARRIVALS,
          QueueFeature.NON_EXPONENTIAL_SERVICE,
          QueueFeature.SEVERAL_SERVERS,
          QueueFeature.CLASSES,
          NetworkFeature.CLASS_CHANGES);

  private final Plant plant;
  private final Meters meters;
  private final Runnable checkCancelled;
  private final Tournament order = new Tournament();

  /** One for each source, and then one for each server. */
  private final Conveyor[] conveyors;

  private final Ahead[] gaps;
  private final Stop[] stops;
  private final Account[] origins;
  private long visits;
  private double levelArea;

  /** The plant is never started. It only lends its accounts, from which the meters read. */
  public NetworkRecursion(NetworkModel model, Plant plant, Meters meters, Run run) {
    this.plant = plant;
    this.meters = meters;
    this.checkCancelled = run::checkCancelled;
    int sources = model.sources().size();
    List<FirstComeServers> stations = new ArrayList<>();
    int[] firstLeaves = new int[model.stations().size()];
    int leaves = sources;
    for (Station station : model.stations()) {
      firstLeaves[stations.size()] = leaves;
      stations.add(new FirstComeServers(station.servers().most()));
      leaves += station.servers().most();
    }
    order.widen(leaves);
    conveyors = Stream.generate(Conveyor::new).limit(leaves).toArray(Conveyor[]::new);
    stops =
        model.stages().stream()
            .map(
                stage ->
                    new Stop(
                        stage,
                        stations.get(stage.station()),
                        firstLeaves[stage.station()],
                        plant.lanes.get(stage.index()).account,
                        NetworkBlueprint.streamsOf(model, stage, run.streams())))
            .toArray(Stop[]::new);
    gaps = new Ahead[sources];
    origins = new Account[sources];
    for (int i = 0; i < sources; i++) {
      Source source = model.sources().get(i);
      Streams streams =
          NetworkBlueprint.streamsOf(model, model.stages().get(source.stage()), run.streams());
      gaps[i] = new Ahead(streams.sampler("arrivals", source.arrivals().gaps().orElseThrow()));
      origins[i] = Objects.requireNonNull(plant.inlets.get(i).origin);
      double first = gaps[i].next();
      send(i, first, source.stage(), i);
    }
  }

  public static boolean appliesTo(NetworkModel model) {
    return HANDLED.containsAll(model.features())
        && model.stations().stream().mapToLong(station -> station.servers().most()).sum()
            <= MOST_SERVERS;
  }

  public static boolean observes(Subject subject) {
    return CustomerBlocks.SUMMED.contains(subject.plainName())
        || subject.plainName().equals(NetworkMeasures.VISITS.name());
  }

  @Override
  public long runTo(double time) {
    long limit = Double.doubleToRawLongBits(time);
    while (order.least() < limit) {
      step(order.winner());
      if ((++visits & 0x3fff) == 0) {
        checkCancelled.run();
      }
    }
    plant.site.events.runTo(time);
    Stream.of(stops).forEach(Stop::closeAccount);
    meters.readTimeAverages();
    meters.readCustomerAverages();
    levelArea += plant.levelArea(false);
    plant.resetAccounts();
    return visits;
  }

  @Override
  public double levelArea() {
    return levelArea;
  }

  private void step(int leaf) {
    Conveyor from = conveyors[leaf];
    double now = from.time();
    int stage = from.stage();
    int source = from.source();

    from.remove();
    Account origin = origins[source];
    if (leaf < gaps.length) {
      from.add(now + gaps[leaf].next(), stage, source);
      origin.arrivals++;
      origin.entries++;
    }
    order.set(leaf, from.key());
    Stop stop = stops[stage];
    int server = stop.servers.firstFree();
    double departure = stop.serve(server, now);
    origin.waits += stop.lastWait;
    origin.sojourns += departure - now;
    int next = stop.route.next();
    if (next < 0) {
      origin.leavers++;
      origin.completions++;
    } else {
      send(stop.firstLeaf + server, departure, next, source);
    }
  }

  private void send(int leaf, double time, int stage, int source) {
    Conveyor conveyor = conveyors[leaf];
    boolean wasEmpty = conveyor.isEmpty();
    conveyor.add(time, stage, source);
    if (wasEmpty) {
      order.set(leaf, conveyor.key());
    }
  }

  /** One stage: its servers, its draws and its account. */
  private static final class Stop {
    private final FirstComeServers servers;
    private final int firstLeaf;
    private final Account account;
    private final Ahead sizes;
    private final Fork route;
    private double lastWait;

    Stop(Stage stage, FirstComeServers servers, int firstLeaf, Account account, Streams streams) {
      this.servers = servers;
      this.firstLeaf = firstLeaf;
      this.account = account;
      this.sizes = new Ahead(streams.sampler("service", stage.service().law().orElseThrow()));
      this.route = new Fork(stage, streams.stream("routing"));
    }

    /** Returns when one who arrives now leaves. */
    double serve(int server, double now) {
      double size = sizes.next();
      double start = Math.max(servers.freeAt[server], now);
      servers.occupy(server, start + size);
      lastWait = start - now;
      account.leavers++;
      account.waits += lastWait;
      account.serverArea += size;
      account.delayed += Double.doubleToRawLongBits(EventList.rounding(now) - lastWait) >>> 63;
      return start + size;
    }

    /** Nobody is lost, and the areas follow by Little's law. */
    void closeAccount() {
      account.arrivals = account.leavers;
      account.entries = account.leavers;
      account.completions = account.leavers;
      account.sojourns = account.waits + account.serverArea;
      account.queuedArea = account.waits;
      account.presentArea = account.sojourns;
    }
  }
}
