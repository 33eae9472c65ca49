package io.sojourn.continuoustime.station;

import io.sojourn.queue.Servers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/**
 * Processor sharing: servers that are shared equally by all in service. An arrival or departure
 * costs O(log n) and touches no other job. A blocked job takes one server out of the sharing.
 */
final class SharedServers implements Crew, Wear.Machine {
  /** The shares that are at work. */
  int sharing;

  /** The part of a server that each share holds. */
  double share = 1;

  /** The part of a server that works for it, which a failed one does not. */
  double activeShare;

  /** The speed at which it is served. */
  double speed;

  /** The number present, for a rate. */
  int count;

  /**
   * The time that one who had shared since the station was last empty would have lost to others.
   */
  double lost;

  /** The time that it would have been worked on. */
  double worked;

  private final ServingNode node;
  private final List<Double> speeds;
  private final int most;
  private final List<Wear> wear = new ArrayList<>();
  private final List<Circle> circles = new ArrayList<>();
  private final List<Share> all = new ArrayList<>();
  private final ArrayDeque<Share> spare = new ArrayDeque<>();
  private int onDuty;
  private double since;

  SharedServers(ServingNode node, Servers staff) {
    this.node = node;
    this.speeds = staff instanceof Servers.Unequal unequal ? unequal.speeds() : List.of();
    this.most = staff.most();
    this.onDuty = most;
    node.site.onRewind(shift -> since -= shift);
  }

  @Override
  public boolean hasFree() {
    return true;
  }

  @Override
  public boolean hasIdleServer() {
    return busy() < onDuty;
  }

  @Override
  public Seat take() {
    reckon();
    if (busy() == 0) {
      lost = 0;
      worked = 0;
    }
    if (!spare.isEmpty()) {
      return spare.pop();
    }
    Share made = new Share(node, this);
    all.add(made);
    return made;
  }

  @Override
  public void giveBack(Seat seat) {
    spare.push((Share) seat);
    replan();
  }

  @Override
  public int busy() {
    return all.size() - spare.size();
  }

  @Override
  public List<Share> seats() {
    return all;
  }

  @Override
  public void staff(int servers) {
    onDuty = servers;
    replan();
  }

  @Override
  public void wearOut(Wear.Draws draws) {
    while (wear.size() < most) {
      wear.add(new Wear(node.events, this, draws));
    }
  }

  @Override
  public void fail() {
    replan();
  }

  @Override
  public void repair() {
    replan();
  }

  @Override
  public void replan() {
    reckon();
    int usable = usable();
    share = sharing <= usable ? 1 : (double) usable / sharing;
    putToWork(usable);
    count = node.present;
    for (Circle circle : circles) {
      circle.plan();
    }
  }

  @Override
  public double progress(Backlog backlog, double time) {
    double done = 0;
    for (Circle circle : circles) {
      done += circle.backlog == backlog ? circle.progress(since, time) : 0;
    }
    return done;
  }

  @Override
  public double foresee(Rehearsal rehearsal, double delay) {
    reckon();
    SharingForecast forecast =
        new SharingForecast(speeds, new Duty(node, onDuty), busy() - sharing);
    return delay + forecast.waitOf(rehearsal, node, all, delay);
  }

  /** Lets a share start on a task. */
  void start(Share seat, Lane lane, Backlog backlog, Share.Task task, double work) {
    reckon();
    circleOf(lane, backlog, task).add(seat, work);
    sharing++;
    replan();
  }

  /** Books the time since the last change. */
  void reckon() {
    double now = node.events.now();
    if (now > since) {
      lost += (1 - share) * (now - since);
      worked += activeShare * (now - since);
      for (Circle circle : circles) {
        circle.reckon(since, now);
      }
      since = now;
    }
  }

  Circle circleOf(Lane lane, Backlog backlog, Share.Task task) {
    for (Circle circle : circles) {
      if (circle.backlog == backlog && circle.task == task) {
        return circle;
      }
    }
    Circle circle = new Circle(this, lane, backlog, task);
    circles.add(circle);
    return circle;
  }

  private int usable() {
    return Math.max(0, onDuty - (busy() - sharing));
  }

  /** The fastest servers that are up do the work, at most one for each share. */
  private void putToWork(int usable) {
    boolean alike = speeds.isEmpty() && wear.isEmpty();
    int working = alike ? Math.min(sharing, usable) : 0;
    double total = working;
    for (int i = 0; i < Math.max(speeds.size(), wear.size()); i++) {
      boolean works = i < usable && working < sharing && (wear.isEmpty() || !wear.get(i).isDown());
      if (works) {
        working++;
        total += speeds.isEmpty() ? 1 : speeds.get(i);
      }
      if (!wear.isEmpty()) {
        wear.get(i).use(works);
      }
    }
    activeShare = (double) working / Math.max(1, sharing);
    speed = total / Math.max(1, sharing);
  }
}
