package io.sojourn.continuoustime.station;

import io.sojourn.discipline.Discipline;
import io.sojourn.queue.Servers;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A station whose servers each take a customer, or a batch, from one line. */
final class QueuedNode extends ServingNode {
  final ServerPool servers;
  @Nullable Batching batching;
  @Nullable Preemption preemption;
  @Nullable Gathering gathering;

  QueuedNode(Site site, Discipline.Line<Job> line, Servers staff) {
    super(site, line);
    this.servers = new ServerPool(staff);
  }

  @Override
  void accept(Job job) {
    if (batching == null && preemption == null) {
      if (room.size() == 0 && on && !holding && servers.hasFree()) {
        serve(servers.take(this), job);
        return;
      }
    } else if (cutIn(job)) {
      return;
    }
    room.add(job);
    beginWait(job);
    dispatch();
  }

  @Override
  boolean tryToServe(Job job) {
    if (cutIn(job)) {
      return true;
    }
    if (!on || !servers.hasFree()) {
      return false;
    }
    serve(servers.take(this), job);
    return true;
  }

  @Override
  void dispatch() {
    while (servers.hasFree() && room.size() >= fewest() && on && (!holding || preemption != null)) {
      Server server = servers.take(this);
      if (gathering == null) {
        serve(server, room.take());
      } else {
        gathering.load(server, room.take());
      }
    }
  }

  @Override
  public void release(Job job) {
    Server server = Objects.requireNonNull(job.server);
    if (server.unboard()) {
      if (server.lot == null) {
        servers.giveBack(server);
      } else {
        server.lot.serveNext();
      }
    }
    depart(job, true);
  }

  @Override
  void staff(int count) {
    servers.onDuty = count;
    dispatch();
  }

  @Override
  void replan() {
    for (Server server : servers.all) {
      server.replan();
    }
  }

  @Override
  public double progress(Account account, double time) {
    double done = 0;
    for (Server server : servers.all) {
      done += server.progress(account, time);
    }
    return done;
  }

  @Override
  public boolean awaitsArrivals() {
    boolean gathers = gathering != null || fewest() > 1;
    return super.awaitsArrivals() || (gathers && servers.busy() == 0 && room.size() < fewest());
  }

  void serve(Server server, Job job) {
    beginService(job);
    server.board(job);
    if (batching != null && gathering == null) {
      batching.fill(server, job, room);
    }
    server.begin(job);
  }

  /** Takes back a job that was put out of service. */
  void requeue(Job job) {
    resumeWait(job);
    if (detour instanceof Orbit orbit) {
      orbit.add(job);
    } else {
      room.putBack(job);
    }
    beginWait(job);
  }

  private boolean cutIn(Job job) {
    return on
        && ((batching != null && batching.joinLate(job))
            || (preemption != null && preemption.displaceFor(job)));
  }

  private int fewest() {
    return batching == null || gathering != null ? 1 : batching.sizes.min();
  }
}
