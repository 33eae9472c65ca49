package io.sojourn.continuoustime.station;

import io.sojourn.continuoustime.pace.Pace;
import io.sojourn.events.Event;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One server, which is also the event of its completion. It can be paused, by a failure or a
 * displacement, and goes on where it stopped.
 */
public final class Server extends Event implements Wear.Machine {
  final int index;
  final double slowness;

  /** The job in service; the rest of its batch follows it. */
  @Nullable Job job;

  /** The jobs that it holds, those that are served but blocked included. */
  int aboard;

  boolean taken;
  boolean down;
  @Nullable Wear wear;
  Gathering.@Nullable Lot lot;

  private final QueuedNode node;
  private @Nullable Account holder;
  private double since;
  private int count;

  Server(QueuedNode node, int index, double speed) {
    super(node.events, Rank.COMPLETION);
    this.node = node;
    this.index = index;
    this.slowness = 1 / speed;
  }

  void board(Job passenger) {
    passenger.server = this;
    if (aboard++ == 0) {
      holder = passenger.lane.account;
      holder.changeServers(1, now());
    }
  }

  /** Lets one job off, and tells whether it was the last. */
  boolean unboard() {
    if (--aboard > 0) {
      return false;
    }
    Objects.requireNonNull(holder).changeServers(-1, now());
    return true;
  }

  void begin(Job first) {
    job = first;
    if (!down) {
      plan(first);
      if (wear != null) {
        wear.use(true);
      }
    }
  }

  /** Books the work done since the last reckoning. */
  void reckon() {
    Job first = job;
    if (first == null || !isPending()) {
      return;
    }
    double now = now();
    double from = Math.min(now, since + first.delay);
    Pace pace = first.pace();
    double done = (pace == null ? now - from : pace.work(count, from, now)) / slowness;
    first.delay = Math.max(0, first.delay - (now - since));
    first.spent += now - from;
    first.leaveWork(Math.max(0, first.remaining - done));
    since = now;
  }

  void pause() {
    reckon();
    cancel();
    if (wear != null) {
      wear.use(false);
    }
  }

  void replan() {
    Job first = job;
    if (first != null && isPending()) {
      reckon();
      plan(first);
    }
  }

  double progress(Account account, double time) {
    Job first = job;
    return first == null || !isPending() || first.lane.account != account
        ? 0
        : Math.max(0, time - since - first.delay) / slowness;
  }

  @Override
  public void fail() {
    pause();
    down = true;
    if (!taken) {
      node.servers.withdraw(this);
    }
  }

  @Override
  public void repair() {
    down = false;
    if (job != null) {
      begin(job);
    } else if (!taken) {
      node.servers.restore(this);
      node.dispatch();
    }
  }

  @Override
  protected void happen() {
    Job first = Objects.requireNonNull(job);
    job = null;
    first.spent += first.pace() == null ? first.remaining * slowness : now() - since - first.delay;
    first.leaveWork(0);
    if (wear != null) {
      wear.use(false);
    }
    if (first.next == null && lot == null) {
      node.complete(first);
    } else {
      completeAll(first);
    }
  }

  private void completeAll(Job first) {
    double spent = first.spent;
    for (Job member = first; member != null; ) {
      Job following = member.next;
      member.next = null;
      member.spent = spent;
      if (lot == null) {
        node.complete(member);
      } else {
        lot.served(member);
      }
      member = following;
    }
  }

  private void plan(Job first) {
    since = now();
    count = node.present;
    Pace pace = first.pace();
    double start = since + first.delay;
    double work = first.remaining * slowness;
    scheduleAt(pace == null ? start + work : pace.finish(count, start, work));
  }
}
