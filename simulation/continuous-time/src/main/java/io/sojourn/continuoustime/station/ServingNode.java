package io.sojourn.continuoustime.station;

import io.sojourn.discipline.Discipline;
import io.sojourn.queue.Servers;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A station whose servers take customers, batches or lots from one line. */
final class ServingNode extends Node {
  final WaitingRoom room;
  final Crew crew;
  @Nullable Batching batching;
  @Nullable Gathering gathering;
  @Nullable Preemption preemption;
  @Nullable Orbit orbit;
  @Nullable Shifts shifts;

  ServingNode(Site site, Discipline.Line<Job> line, Servers servers, boolean shared) {
    super(site);
    this.room = new WaitingRoom(site, line);
    this.crew = shared ? new SharedServers(this, servers) : new ServerPool(this, servers);
  }

  @Override
  void accept(Job job) {
    if (crew.hasFree() && room.size() == 0 && on && !holding && isPlain()) {
      serve(crew.take(), job);
    } else if (orbit != null) {
      orbit.accept(job);
    } else if (!cutIn(job)) {
      queue(job);
      dispatch();
    }
  }

  /**
   * Takes a job that has no room to wait in, if a server is ready for it. There it waits for the
   * rest of its batch or lot.
   */
  boolean tryToServe(Job job) {
    if (cutIn(job)) {
      return true;
    }
    if (!on || !crew.hasIdleServer()) {
      return false;
    }
    queue(job);
    fillSeats();
    return true;
  }

  @Override
  void dispatch() {
    if (!holding || preemption != null) {
      fillSeats();
    }
  }

  @Override
  public void release(Job job) {
    Seat seat = Objects.requireNonNull(job.seat);
    if (seat.unboard()) {
      if (seat.lot == null) {
        crew.giveBack(seat);
      } else {
        seat.lot.serveNext();
      }
    }
    depart(job, true);
  }

  @Override
  double progress(Backlog backlog, double time) {
    return crew.progress(backlog, time);
  }

  @Override
  public boolean awaitsArrivals() {
    boolean stalled =
        crew.busy() == 0 && room.size() < fewest() && (orbit == null || orbit.isEmpty());
    return super.awaitsArrivals() || stalled;
  }

  void serve(Seat seat, Job job) {
    beginService(job);
    seat.board(job);
    if (batching != null && gathering == null) {
      batching.fill(seat, job);
    }
    seat.begin(job);
  }

  /** Takes back a job that was put out of service. */
  void requeue(Job job) {
    resumeWait(job);
    if (orbit != null) {
      orbit.add(job);
    } else {
      room.putBack(job);
    }
    beginWait(job);
  }

  /** Lets a job leave that has given up while it waited. */
  void giveUp(Job job) {
    if (job.orbiting) {
      job.gone = true;
    } else if (gathering != null) {
      gathering.forget(job);
    } else {
      room.forget(job);
    }
    abandon(job);
  }

  /** Returns the seat whose batch an arrival would join in mid-service, if any. */
  @Nullable Seat seatToJoin() {
    return on && batching != null && gathering == null ? batching.openSeat() : null;
  }

  private boolean isPlain() {
    return batching == null && gathering == null && orbit == null;
  }

  private void queue(Job job) {
    if (gathering == null) {
      room.add(job);
    } else {
      gathering.add(job);
    }
    beginWait(job);
  }

  private void fillSeats() {
    while (crew.hasFree() && room.size() >= fewest() && on) {
      if (gathering == null) {
        serve(crew.take(), room.take());
      } else {
        gathering.load(crew.take(), room.take());
      }
    }
  }

  private boolean cutIn(Job job) {
    Seat seat = seatToJoin();
    if (batching != null && seat != null) {
      batching.follow(seat, Objects.requireNonNull(seat.job), job);
      return true;
    }
    return preemption != null && on && preemption.displaceFor(job);
  }

  private int fewest() {
    return batching == null || gathering != null ? 1 : batching.sizes.min();
  }
}
