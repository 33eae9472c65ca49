package io.sojourn.exact.compiler.rules;

import io.sojourn.exact.compiler.state.Customer;
import io.sojourn.exact.compiler.state.Job;
import io.sojourn.exact.compiler.state.Room;
import io.sojourn.exact.compiler.state.Server;
import io.sojourn.exact.compiler.state.Task;
import io.sojourn.queue.Disciplines;
import io.sojourn.queue.Lots;
import io.sojourn.queue.Servers;
import io.sojourn.queue.Service;
import io.sojourn.queue.Station;
import io.sojourn.random.RandomVariable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;

/** One station, compiled: its constants, and the mechanisms that its features call for. */
public final class Desk {

  public final int index;
  public final Station station;
  public final int capacity;
  public final int lotSize;
  public final boolean preempts;
  public final Comparator<Customer> byClass;
  public final Comparator<Customer> lineOrder;

  /**
   * Under preemption the jobs of a class stay in order of arrival; else only their numbers count.
   */
  public final Comparator<Job> jobOrder;

  public final Entrance entrance;
  public final Serving serving;
  final List<Mechanism> mechanisms;
  private final Map<Integer, Phases> patiences = new TreeMap<>();

  /**
   * Compiles a station, given the service, the patience and the class of each type that comes here.
   *
   * @param features gives the mechanisms of the otherwise finished desk
   */
  public Desk(
      int index,
      Station station,
      Map<Integer, Service> services,
      Map<Integer, RandomVariable> patience,
      IntUnaryOperator classOf,
      Function<Desk, List<Mechanism>> features) {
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
    mechanisms = features.apply(this);
  }

  /** Tells whether the servers stop when the system empties. */
  public static boolean switches(Station station) {
    return station.vacation().isPresent() || station.setup().isPresent() || station.startAt() > 1;
  }

  /**
   * Tells whether the order of service is not the line's. Among customers who are all alike, that
   * changes no count.
   */
  public static boolean reorders(Station station) {
    return List.of(Disciplines.LCFS, Disciplines.RANDOM).contains(station.discipline());
  }

  public static boolean hasPriorities(Station station) {
    return List.of(Disciplines.PRIORITY, Disciplines.PREEMPTIVE_PRIORITY)
        .contains(station.discipline());
  }

  public Optional<Phases> patience(int type) {
    return Optional.ofNullable(patiences.get(type));
  }

  public boolean hasPatience() {
    return !patiences.isEmpty();
  }

  public boolean hasOrbit() {
    return station.retrial().isPresent();
  }

  /** Returns the empty station. */
  public Room blank() {
    Room room = new Room();
    int phase = station.breakdowns().isPresent() ? Server.UNDRAWN : 0;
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
  int atServers(Room room, ToIntFunction<Customer> value) {
    return room.busy.sum(
        job ->
            station.lots().isEmpty()
                ? job.sum(value)
                : job.task() == Task.LOT_SETUP ? 0 : value.applyAsInt(job.head()));
  }
}
