package io.sojourn.continuoustime.station;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * When a pool of servers would start on a newcomer, if nobody came after it. As in the pool itself,
 * a turn starts when fewer are at work than on duty, and goes to the first idle server.
 */
final class PoolForecast {
  /** When a server is ready again, and whether it holds a customer until then. */
  private record Return(double time, int index, boolean taken) {}

  private final ServerPool pool;
  private final Duty duty;
  private final Queue<Return> away = new PriorityQueue<>(Comparator.comparingDouble(Return::time));
  private final Queue<Integer> idle = new PriorityQueue<>();
  private int taken;

  /** The first server that has never been needed. */
  private int fresh;

  PoolForecast(ServerPool pool, Duty duty) {
    this.pool = pool;
    this.duty = duty;
  }

  /** Plays a rehearsal from a time on, and returns when the newcomer's service starts. */
  double startOf(Rehearsal rehearsal, double from) {
    List<Server> servers = pool.seats();
    for (Server server : servers) {
      double ready = rehearsal.restOfLot(server, server.freeAt(from), server.slowness);
      leave(new Return(ready, server.index, server.taken));
    }
    fresh = servers.size();
    double time = from;
    while (!rehearsal.isOver() && Double.isFinite(time)) {
      moveTo(time);
      int index = idle.isEmpty() ? fresh : idle.element();
      if (taken < duty.servers() && index < duty.servers()) {
        fresh += idle.poll() == null ? 1 : 0;
        leave(new Return(rehearsal.nextTurn(time, 1 / pool.speed(index)), index, true));
      } else {
        double back = away.isEmpty() ? Double.POSITIVE_INFINITY : away.element().time();
        time = index < pool.most() ? Math.min(back, duty.until()) : back;
      }
    }
    return rehearsal.isOver() ? rehearsal.start() : time;
  }

  private void leave(Return server) {
    away.add(server);
    taken += server.taken() ? 1 : 0;
  }

  private void moveTo(double time) {
    duty.moveTo(time);
    while (!away.isEmpty() && away.element().time() <= time) {
      Return server = away.remove();
      idle.add(server.index());
      taken -= server.taken() ? 1 : 0;
    }
  }
}
