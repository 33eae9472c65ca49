package io.sojourn.continuoustime.station;

import io.sojourn.discipline.Discipline;
import io.sojourn.experiment.Streams;
import io.sojourn.queue.Balking;
import io.sojourn.queue.Disciplines;
import io.sojourn.queue.Servers;
import io.sojourn.queue.Station;
import java.util.function.ToDoubleFunction;

/** Builds the node of a station, with a part for each feature that it has. */
public final class Nodes {
  private Nodes() {}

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
    Foresight foresight =
        station.balking().filter(Balking::dependsOnWait).isPresent()
            ? new Foresight(line, station.discipline().newLine(streams.stream("foreseen order")))
            : null;
    ServingNode node =
        new ServingNode(
            site, foresight == null ? line : foresight, station.servers(), shares(station));
    addGroups(node, station, streams);
    addServerParts(node, station, streams);
    if (impatient) {
      node.add(new Impatience(node));
    }
    if (pacedByCount) {
      node.add(Part.onCountChange(node.crew::replan));
    }
    if (station.capacity().isPresent() || station.balking().isPresent()) {
      ToDoubleFunction<Job> wait = job -> foresight == null ? 0 : foresight.waitOf(job, node);
      node.guardWith(new Entrance(node, station, wait, streams));
    }
    station.retrial().ifPresent(retrial -> node.orbit = new Orbit(node, retrial, streams));
    station.adjustments().ifPresent(extra -> node.add(new Adjusting(extra, streams)));
    station
        .firstService()
        .ifPresent(law -> node.add(new FirstService(streams.sampler("first service", law))));
    return node;
  }

  /** Lots, and batches that wait for several, are never preempted. */
  private static void addGroups(ServingNode node, Station station, Streams streams) {
    station.serviceBatch().ifPresent(sizes -> node.batching = new Batching(node, sizes));
    if (station.lots().isPresent()) {
      node.gathering = new Gathering(node, station.lots().get(), streams);

    } else if (station.serviceBatch().filter(batch -> batch.min() > 1).isEmpty()
        && node.crew instanceof ServerPool pool) {
      station
          .discipline()
          .preemption()
          .ifPresent(order -> node.preemption = new Preemption(node, pool, order));
    }
  }

  private static void addServerParts(ServingNode node, Station station, Streams streams) {
    station.breakdowns().ifPresent(failures -> node.crew.wearOut(Wear.Draws.of(failures, streams)));
    if (station.vacation().isPresent() || station.setup().isPresent() || station.startAt() > 1) {
      node.power = new Power(node, station, streams);
      node.add(node.power);
    }
    if (station.servers() instanceof Servers.Scheduled scheduled) {
      node.shifts = new Shifts(node, scheduled.counts());
      node.shifts.begin();
    }
  }
}
