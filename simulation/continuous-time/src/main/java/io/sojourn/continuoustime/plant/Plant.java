package io.sojourn.continuoustime.plant;

import io.sojourn.continuoustime.arrivals.Feeds;
import io.sojourn.continuoustime.arrivals.Inlet;
import io.sojourn.continuoustime.station.Account;
import io.sojourn.continuoustime.station.Lane;
import io.sojourn.continuoustime.station.Node;
import io.sojourn.continuoustime.station.Site;
import io.sojourn.experiment.Streams;
import io.sojourn.question.Measure;
import io.sojourn.queue.Servers;
import io.sojourn.random.ArrivalProcess;
import io.sojourn.solver.DeclinedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** A model at work in one replication: its nodes, lanes and inlets. */
public abstract class Plant {
  public final Site site;
  public final List<Lane> lanes = new ArrayList<>();
  public final List<Inlet> inlets = new ArrayList<>();
  final List<Node> nodes = new ArrayList<>();
  final List<Feeds> feeds = new ArrayList<>();

  /** The jobs that never leave. */
  int circulating;

  private double lastReset;

  Plant(Site site) {
    this.site = site;
  }

  /** A measure as a numerator and a denominator, to be read while the accounts are closed. */
  public record Ratio(DoubleSupplier numerator, DoubleSupplier denominator) {}

  /** A way in for customers: their present rate, and the action that lets one, or a batch, come. */
  public record Entry(DoubleSupplier rate, Runnable send) {}

  /** Returns what a question's square brackets name. */
  public abstract View view(List<String> indices);

  /** Returns the view of all classes at a node, for their number only. */
  public final View everybodyAt(Node node) {
    return View.of(
        lanes.stream().filter(lane -> lane.node == node).toList(), node, new Servers.Unlimited());
  }

  /** Returns the ways into what a question's square brackets name. */
  public List<Entry> entries(List<String> indices) {
    List<Account> accounts = view(indices).customers();
    List<Feeds> own =
        feeds.stream().filter(feed -> accounts.stream().anyMatch(feed.inlet()::feeds)).toList();
    if (own.stream().anyMatch(feed -> feed.inlet().isListed())) {
      throw new DeclinedException(
          "has no service time for one more customer in a `sequence`; ask for the `workload` at that time");
    }
    return own.stream().map(feed -> new Entry(feed::rate, feed.inlet()::deliver)).toList();
  }

  /** Returns a measure that only this kind of model has. */
  public Optional<Ratio> ownMeasure(Measure measure) {
    return Optional.empty();
  }

  /**
   * Returns a quantity of the state that only this kind of model has, or a measure at one instant.
   */
  public Optional<DoubleSupplier> ownState(String name, List<String> indices) {
    return Optional.empty();
  }

  /** Returns the name of a lane's station; empty if there is only one. */
  public String stationName(Lane lane) {
    return "";
  }

  public abstract String className(Lane lane);

  /**
   * Puts in those who are present at time 0, and sets everything going. Observers are attached
   * before.
   *
   * @param longRun whether only the long run matters, so that any start will do
   */
  public final void start(boolean longRun) {
    site.open();
    begin(longRun);
    nodes.forEach(Node::settle);
  }

  /** Puts in those who are present at time 0, and starts the arrivals. */
  abstract void begin(boolean longRun);

  /** Makes the accounts true up to now. */
  public void closeAccounts() {
    lanes.forEach(lane -> lane.account.close(site.events.now()));
  }

  public void resetAccounts() {
    lastReset = site.time();
    lanes.forEach(lane -> lane.account.reset(site.events.now()));
  }

  /** Returns when the accounts started. */
  public double lastReset() {
    return lastReset;
  }

  public double elapsed() {
    return site.time() - lastReset;
  }

  /**
   * Returns the area under the level by which the warm-up is judged, while the accounts are closed.
   *
   * @param stable whether the level need not be the plain number present, by which a drift is told
   */
  public double levelArea(boolean stable) {
    return lanes.stream()
        .mapToDouble(lane -> stable ? laggedArea(lane.account) : lane.account.presentArea)
        .sum();
  }

  /**
   * The stays of those who leave add up to the area too, but only once the first customers are
   * gone. So a station that fills at once still shows its warm-up.
   */
  static double laggedArea(Account account) {
    return (account.presentArea + account.sojourns) / 2;
  }

  /** Tells whether every job is meant to leave. */
  public boolean isOpen() {
    return circulating == 0;
  }

  /** Tells whether nobody more will arrive, and everybody who could leave has. */
  public boolean isOver() {
    for (int i = 0; i < inlets.size(); i++) {
      if (!inlets.get(i).isClosed()) {
        return false;
      }
    }
    for (int i = 0; i < nodes.size() && site.active() > circulating; i++) {
      if (!nodes.get(i).awaitsArrivals()) {
        return false;
      }
    }
    return true;
  }

  /** Adds an inlet to a lane, and the maker of its feeds. */
  final void connect(
      Lane lane,
      ArrivalProcess arrivals,
      Streams streams,
      IntSupplier count,
      @Nullable Account origin) {
    Inlet inlet =
        new Inlet(
            site,
            lane,
            arrivals.batch().map(size -> streams.sampler("batch", size)).orElse(null),
            origin);
    inlets.add(inlet);
    feeds.add(new Feeds(site, inlet, arrivals, streams, count));
  }
}
