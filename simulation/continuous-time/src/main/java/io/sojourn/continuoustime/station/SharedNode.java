package io.sojourn.continuoustime.station;

import io.sojourn.continuoustime.pace.Pace;
import io.sojourn.discipline.Discipline;
import io.sojourn.events.Event;
import io.sojourn.queue.Servers;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * A station whose servers are shared equally by all in service. Jobs that work at the same rate
 * share a work clock, so an arrival or departure costs O(log n) and touches no other job.
 */
final class SharedNode extends ServingNode implements Wear.Machine {
  final List<Wear> wear = new ArrayList<>();

  private final List<Double> speeds;
  private final List<Circle> circles = new ArrayList<>();
  private int onDuty;
  private int sharing;
  private int blocked;

  /** The share of a server that each job holds, and the speed at which it is served. */
  private double share = 1;

  private double speed;
  private int count;
  private double since;

  /** The time that one who had shared since time 0 would have lost to the others. */
  private double lost;

  SharedNode(Site site, Discipline.Line<Job> line, Servers staff) {
    super(site, line);
    this.speeds = staff instanceof Servers.Unequal unequal ? unequal.speeds() : List.of();
    this.onDuty = staff.most();
  }

  @Override
  void accept(Job job) {
    if (on) {
      dispatch();
      join(job);
    } else {
      room.add(job);
      beginWait(job);
    }
  }

  @Override
  boolean tryToServe(Job job) {
    boolean ready = on && sharing + blocked < onDuty;
    if (ready) {
      join(job);
    }
    return ready;
  }

  @Override
  void dispatch() {
    while (on && room.size() > 0) {
      join(room.take());
    }
  }

  @Override
  public void release(Job job) {
    blocked--;
    job.lane.account.changeServers(-1, events.now());
    replan();
    depart(job, true);
  }

  @Override
  void staff(int servers) {
    onDuty = servers;
    replan();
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
  void replan() {
    reckon();
    int usable = Math.max(0, onDuty - blocked);
    share = sharing <= usable ? 1 : (double) usable / sharing;
    speed = totalSpeed(usable) / Math.max(1, sharing);
    count = present;
    for (Circle circle : circles) {
      circle.plan();
    }
  }

  @Override
  public double progress(Account account, double time) {
    double done = 0;
    for (Circle circle : circles) {
      done += circle.account == account ? circle.jobs.size() * speed * (time - since) : 0;
    }
    return done;
  }

  private void join(Job job) {
    reckon();
    beginService(job);
    Circle circle = circleOf(job);
    job.goal = circle.clock + job.remaining + job.delay;
    job.waitingSince = events.now() - lost;
    job.waited -= lost;
    circle.jobs.add(job);
    sharing++;
    replan();
  }

  private void reckon() {
    double now = events.now();
    if (now > since) {
      lost += (1 - share) * (now - since);
      for (Circle circle : circles) {
        circle.reckon(now);
      }
      since = now;
    }
  }

  /** The fastest servers that are up do the work, at most one for each job. */
  private double totalSpeed(int usable) {
    if (speeds.isEmpty() && wear.isEmpty()) {
      return Math.min(sharing, usable);
    }
    double total = 0;
    int working = 0;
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
    return total;
  }

  private Circle circleOf(Job job) {
    for (Circle circle : circles) {
      if (circle.account == job.lane.account && circle.pace == job.pace()) {
        return circle;
      }
    }
    Circle circle = new Circle(job);
    circles.add(circle);
    return circle;
  }

  /** The jobs of one lane and pace, and the event of their next completion. */
  private final class Circle extends Event {
    private final PriorityQueue<Job> jobs =
        new PriorityQueue<>((a, b) -> Double.compare(a.goal, b.goal));
    private final Account account;
    private final @Nullable Pace pace;
    private double clock;
    private double held;
    private double queued;

    Circle(Job first) {
      super(events, Rank.COMPLETION);
      this.account = first.lane.account;
      this.pace = first.pace();
    }

    void reckon(double now) {
      if (!jobs.isEmpty()) {
        double done = speed * (pace == null ? now - since : pace.work(count, since, now));
        clock += done;
        account.work -= done * jobs.size();
      }
    }

    void plan() {
      double holds = share * jobs.size();
      account.changeServers(holds - held, now());
      account.changeQueued(jobs.size() - holds - queued, now());
      held = holds;
      queued = jobs.size() - holds;
      if (jobs.isEmpty() || speed == 0) {
        cancel();
      } else {
        double work = Math.max(0, jobs.element().goal - clock) / speed;
        scheduleAt(pace == null ? now() + work : pace.finish(count, now(), work));
      }
    }

    @Override
    protected void happen() {
      SharedNode.this.reckon();
      Job job = jobs.remove();
      job.waited += lost;
      job.spent = now() - lost - job.waitingSince - job.delay;
      account.work += job.delay;
      account.changeServers(1, now());
      sharing--;
      blocked++;
      if (job.lane.outlet.isOpenTo(job)) {
        release(job);
      } else {
        replan();
      }
    }
  }
}
