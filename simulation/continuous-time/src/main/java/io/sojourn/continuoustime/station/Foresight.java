package io.sojourn.continuoustime.station;

import io.sojourn.continuoustime.pace.Pace;
import io.sojourn.discipline.Discipline;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * Works out the wait that an arrival would have, by playing the line forward. It knows each service
 * time and patience of those present, and nothing of later arrivals, failures, adjustments or
 * changes of rate.
 */
final class Foresight implements Part, ToDoubleFunction<Job> {
  private final QueuedNode node;
  private final Discipline.Line<Job> rehearsal;
  private final Set<Job> waiting = new LinkedHashSet<>();

  private record Free(double time, double slowness) {}

  Foresight(QueuedNode node, Discipline.Line<Job> rehearsal) {
    this.node = node;
    this.rehearsal = rehearsal;
  }

  @Override
  public void waits(Job job) {
    waiting.add(job);
  }

  @Override
  public void starts(Job job) {
    waiting.remove(job);
  }

  @Override
  public void left(Job job) {
    waiting.remove(job);
  }

  @Override
  public double applyAsDouble(Job newcomer) {
    double now = node.events.now();
    double ready = node.power == null ? now : node.power.readyAt();
    if (node.servers.onDuty - node.servers.busy() > waiting.size() && node.servers.hasFree()) {
      return ready - now;
    }
    if (node.preemption != null && node.preemption.victimOf(newcomer) != null) {
      return 0;
    }
    PriorityQueue<Free> servers = freeTimes(ready);
    waiting.forEach(rehearsal::add);
    rehearsal.add(newcomer);
    double wait = 0;
    for (Job job = rehearsal.poll(); job != null; job = rehearsal.poll()) {
      Free first = servers.element();
      if (job == newcomer) {
        wait = first.time() - now;
      } else if (job.deadline == null || job.deadline.time() >= first.time()) {
        servers.remove();
        servers.add(new Free(finish(job, first.time(), first.slowness()), first.slowness()));
      }
    }
    return wait > node.events.rounding() ? wait : 0;
  }

  private PriorityQueue<Free> freeTimes(double ready) {
    node.servers.makeAll(node);
    PriorityQueue<Free> free =
        new PriorityQueue<>(
            Comparator.comparingDouble(Free::time).thenComparingDouble(Free::slowness));
    for (Server server : node.servers.all) {
      if (server.taken || server.index < Math.max(1, node.servers.onDuty)) {
        double up =
            server.down && server.wear != null ? Math.max(ready, server.wear.time()) : ready;
        double time =
            server.isPending()
                ? server.time()
                : server.job == null ? up : finish(server.job, up, server.slowness);
        free.add(new Free(time, server.slowness));
      }
    }
    return free;
  }

  private double finish(Job job, double start, double slowness) {
    Pace pace = job.pace();
    double work = job.remaining * slowness;
    return pace == null || Double.isInfinite(start)
        ? start + job.delay + work
        : pace.finish(node.present, start + job.delay, work);
  }
}
