package io.sojourn.continuoustime.station;

import io.sojourn.discipline.Discipline;
import io.sojourn.experiment.Streams;
import io.sojourn.queue.Balking;
import io.sojourn.queue.Disciplines;
import io.sojourn.queue.Servers;
import io.sojourn.queue.Station;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Builds the node of a station, with a part for each feature that it has. */
public final class Nodes {
  private Nodes() {}

  /** Returns why a station's features make no sense together, if they do not. */
  public static Optional<String> conflict(Station station) {
    boolean shares = shares(station);
    boolean retries = station.retrial().isPresent();
    boolean groups = station.lots().isPresent() || station.serviceBatch().isPresent();
    if (shares && groups) {
      return Optional.of("knows no meaning for processor sharing with `lots` or batch service");
    }
    if (retries
        && (station.lots().isPresent()
            || station.serviceBatch().filter(batch -> batch.min() > 1).isPresent())) {
      return Optional.of(
          "cannot gather `lots` or a batch's `min` at a `retrial` station, which has no waiting room");
    }
    if (station.balking().filter(Balking::dependsOnWait).isPresent()
        && (shares || retries || groups)) {
      return Optional.of(
          "cannot tell an arrival its `wait` under processor sharing, `retrial`, `lots` or batch service, where later arrivals decide it");
    }
    return Optional.empty();
  }

  /** Tells whether the servers are shared. Unlimited ones need not be. */
  public static boolean shares(Station station) {
    return station.discipline().equals(Disciplines.PS)
        && !(station.servers() instanceof Servers.Unlimited);
  }

  /**
   * Returns a station's node.
   *
   * @param impatient whether some of its customers have a patience
   * @param pacedByCount whether some service rate depends on the number present
   */
  public static Node of(
      Site site, Station station, Streams streams, boolean impatient, boolean pacedByCount) {
    Discipline.Line<Job> line = station.discipline().newLine(streams.stream("order of service"));
    ServingNode node =
        shares(station)
            ? shared(site, line, station, streams)
            : queued(site, line, station, streams);
    if (station.vacation().isPresent() || station.setup().isPresent() || station.startAt() > 1) {
      node.power = new Power(node, station, streams);
      node.add(node.power);
    }
    if (impatient) {
      node.add(new Impatience(node));
    }
    if (pacedByCount) {
      node.add(Part.onCountChange(node::replan));
    }
    if (station.servers() instanceof Servers.Scheduled scheduled) {
      new Shifts(node, scheduled.counts()).happen();
    }
    if (station.capacity().isPresent() || station.balking().isPresent()) {
      node.guardWith(new Entrance(node, station, foresight(node, station, streams), streams));
    }
    station.retrial().ifPresent(retrial -> node.detour = new Orbit(node, retrial, streams));
    station.adjustments().ifPresent(adjustments -> node.add(new Adjusting(adjustments, streams)));
    station
        .firstService()
        .ifPresent(law -> node.add(new FirstService(streams.sampler("first service", law))));
    return node;
  }

  private static ServingNode queued(
      Site site, Discipline.Line<Job> line, Station station, Streams streams) {
    QueuedNode node = new QueuedNode(site, line, station.servers());
    station.serviceBatch().ifPresent(sizes -> node.batching = new Batching(node, sizes));
    if (station.lots().isPresent()) {
      Gathering gathering = new Gathering(node, station.lots().get(), streams);
      node.gathering = gathering;
      node.detour = gathering;
      node.add(gathering);
    } else if (station.serviceBatch().filter(batch -> batch.min() > 1).isEmpty()) {
      station
          .discipline()
          .preemption()
          .ifPresent(order -> node.preemption = new Preemption(node, order));
    }
    if (station.breakdowns().isPresent()) {
      Wear.Draws draws = Wear.Draws.of(station.breakdowns().get(), streams);
      node.servers.equip(server -> server.wear = new Wear(site.events, server, draws));
      if (draws.always()) {
        node.servers.makeAll(node);
      }
    }
    return node;
  }

  private static ServingNode shared(
      Site site, Discipline.Line<Job> line, Station station, Streams streams) {
    SharedNode node = new SharedNode(site, line, station.servers());
    if (station.breakdowns().isPresent()) {
      Wear.Draws draws = Wear.Draws.of(station.breakdowns().get(), streams);
      for (int i = 0; i < station.servers().most(); i++) {
        node.wear.add(new Wear(site.events, node, draws));
      }
    }
    return node;
  }

  private static ToDoubleFunction<Job> foresight(Node node, Station station, Streams streams) {
    if (!(node instanceof QueuedNode queued)
        || station.balking().filter(Balking::dependsOnWait).isEmpty()) {
      return job -> 0;
    }
    Foresight foresight =
        new Foresight(queued, station.discipline().newLine(streams.stream("foreseen order")));
    node.add(foresight);
    return foresight;
  }
}
