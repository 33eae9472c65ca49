package io.sojourn.continuoustime.station;

import io.sojourn.events.Event;
import java.util.PriorityQueue;

/**
 * The shares that do one task for one backlog, and the event at which the first of them is done.
 * They all work at one rate, so one clock tells how far each has come.
 */
final class Circle extends Event {
  final Backlog backlog;
  final Share.Task task;

  /** The jobs of the backlog that are aboard any share. */
  int riders;

  private final PriorityQueue<Share> shares =
      new PriorityQueue<>((a, b) -> Double.compare(a.goal, b.goal));
  private final SharedServers servers;
  private final Account account;
  private double clock;
  private double lacking;
  private double queued;

  Circle(SharedServers servers, Lane lane, Backlog backlog, Share.Task task) {
    super(lane.node.events, Rank.COMPLETION);
    this.servers = servers;
    this.account = lane.account;
    this.backlog = backlog;
    this.task = task;
  }

  void add(Share share, double work) {
    clock = shares.isEmpty() ? 0 : clock;
    share.goal = clock + work;
    share.circle = this;
    shares.add(share);
  }

  /** Books the work done between two times. */
  void reckon(double from, double to) {
    if (!shares.isEmpty()) {
      double done = done(from, to);
      clock += done;
      backlog.work -= task == Share.Task.SERVICE ? done * shares.size() : 0;
    }
  }

  /** Returns what all its shares do of the backlog between two times. */
  double progress(double from, double to) {
    return task == Share.Task.SERVICE && !shares.isEmpty() ? done(from, to) * shares.size() : 0;
  }

  /** Brings the account in step with the size of a share, and plans the next end. */
  void plan() {
    double lacks = task == Share.Task.SETUP ? 0 : (1 - servers.share) * shares.size();
    double waits = (1 - servers.share) * riders;
    account.changeServers(lacking - lacks, now());
    account.changeQueued(waits - queued, now());
    lacking = lacks;
    queued = waits;
    if (shares.isEmpty() || speed() == 0) {
      cancel();
    } else {
      scheduleAt(finishWork(now(), Math.max(0, shares.element().goal - clock) / speed()));
    }
  }

  /** Returns when a whole server of speed 1 would bring the clock to a reading. */
  double finish(double from, double goal) {
    return finishWork(from, Math.max(0, goal - clock));
  }

  @Override
  protected void happen() {
    servers.reckon();
    Share share = shares.remove();
    share.circle = null;
    servers.sharing--;
    share.end(task);
  }

  private double finishWork(double from, double work) {
    return task == Share.Task.SERVICE ? backlog.finish(servers.count, from, work) : from + work;
  }

  private double done(double from, double to) {
    return speed()
        * (task == Share.Task.SERVICE ? backlog.done(servers.count, from, to) : to - from);
  }

  /** A server's speed shortens only the service itself. */
  private double speed() {
    return task == Share.Task.SERVICE ? servers.speed : servers.activeShare;
  }
}
