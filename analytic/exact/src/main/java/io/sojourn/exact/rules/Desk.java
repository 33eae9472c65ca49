package io.sojourn.exact.rules;

import io.sojourn.queue.Disciplines;
import io.sojourn.queue.Lots;
import io.sojourn.queue.Servers;
import io.sojourn.queue.Service;
import io.sojourn.queue.Station;
import io.sojourn.random.RandomVariable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** One station, compiled: its constants, and the mechanisms that its features call for. */
final class Desk {

  final int index;
  final Station station;
  final int capacity;
  final int lotSize;
  final boolean preempts;
  final Comparator<Customer> byClass;
  final Comparator<Customer> lineOrder;

  /**
   * Under preemption the jobs of a class stay in order of arrival; else only their numbers count.
   */
  final Comparator<Job> jobOrder;

  final Entrance entrance;
  final Serving serving;
  final Optional<Orbit> orbit;
  final Optional<Switching> switching;
  private final Map<Integer, Phases> patiences = new TreeMap<>();

  /**
   * Compiles a station, given the service, the patience and the class of each type that comes here.
   */
  Desk(
      int index,
      Station station,
      Map<Integer, Service> services,
      Map<Integer, RandomVariable> patience,
      java.util.function.IntUnaryOperator classOf) {
    byClass = Comparator.comparingInt(customer -> classOf.applyAsInt(customer.type()));
    this.index = index;
    this.station = station;
    capacity = station.capacity().orElse(Integer.MAX_VALUE);
    lotSize = station.lots().map(Lots::size).orElse(1);
    preempts = services.size() > 1 && station.discipline().equals(Disciplines.PREEMPTIVE_PRIORITY);
    lineOrder =
        station.retrial().isPresent()
            ? Customer.ORDER
            : hasPriorities(station) ? byClass : Comparator.comparingInt(anybody -> 0);
    jobOrder = preempts ? Comparator.comparing(Job::head, byClass) : Job.ORDER;
    patience.forEach((type, law) -> patiences.put(type, Phases.of(law, "the patience")));
    entrance = new Entrance(this);
    serving = new Serving(this, station, services);
    orbit = station.retrial().map(retrial -> new Orbit(this, retrial));
    switching =
        Switching.appliesTo(station) ? Optional.of(new Switching(this, station)) : Optional.empty();
  }

  static boolean hasPriorities(Station station) {
    return List.of(Disciplines.PRIORITY, Disciplines.PREEMPTIVE_PRIORITY)
        .contains(station.discipline());
  }

  Optional<Phases> patience(int type) {
    return Optional.ofNullable(patiences.get(type));
  }

  boolean hasPatience() {
    return !patiences.isEmpty();
  }

  /** Returns the mechanisms that act before any customer arrives. */
  List<Mechanism> groundwork() {
    return station
        .breakdowns()
        .<List<Mechanism>>map(
            breakdowns -> List.of(new Failing(this, breakdowns), new Placing(this)))
        .orElse(List.of(new Placing(this)));
  }

  /** Returns the other mechanisms, in the order in which they may react. */
  List<Mechanism> mechanisms() {
    List<Mechanism> all = new ArrayList<>();
    if (station.lots().isPresent()) {
      all.add(new Gathering(this));
    }
    switching.ifPresent(all::add);
    all.add(orbit.isPresent() ? orbit.get() : new Starting(this));
    all.add(serving);
    if (preempts) {
      all.add(new Preempting(this));
    }
    if (hasPatience()) {
      all.add(new Reneging(this));
    }
    return all;
  }

  /** Returns the empty station. */
  Room blank() {
    Room room = new Room();
    int phase = station.breakdowns().isPresent() ? Failing.UNDRAWN : 0;
    if (station.servers() instanceof Servers.Unequal unequal) {
      unequal.speeds().forEach(speed -> room.free(new Server(speed, false, phase)));
    } else {
      room.idle = room.idle.append(new Server(1, false, phase), station.servers().most());
    }
    if (station.servers() instanceof Servers.Scheduled scheduled) {
      room.onDuty = (int) scheduled.counts().at(0);
    }
    return room;
  }

  /** Returns the sum of a value over those who are at a server, and so do not wait. */
  int atServers(Room room, java.util.function.ToIntFunction<Customer> value) {
    return room.busy.sum(
        job ->
            station.lots().isEmpty()
                ? job.sum(value)
                : job.task() == Task.LOT_SETUP ? 0 : value.applyAsInt(job.head()));
  }
}
