package io.sojourn.continuoustime.station;

import io.sojourn.events.EventList;
import io.sojourn.random.Sampler;
import io.sojourn.solver.DeclinedException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What all parts of one replication share: the clock, and the jobs, which are reused so that a run
 * makes no garbage.
 */
public final class Site {
  /** The memory has to hold the jobs of several replications at once. */
  private static final long MOST_JOBS =
      Math.min(20_000_000, Runtime.getRuntime().maxMemory() / 600);

  public final EventList events = new EventList();

  /** The last time that the run's questions are about. */
  public final double end;

  private final List<Job> made = new ArrayList<>();
  private final List<DoubleConsumer> timekeepers = new ArrayList<>();
  private final Rewinding rewinding;
  private long chores;
  private @Nullable Job spare;
  private long issued;
  private int active;
  private int samplers;

  /** Creates a site whose clock is set back to 0 whenever it reaches a limit. */
  public Site(double end, double clockLimit) {
    this.end = end;
    this.rewinding = new Rewinding(events, clockLimit, this::moveTimes);
  }

  /** Starts to watch the clock. */
  public void open() {
    rewinding.arm();
  }

  /** Returns the time since the start, whereas events and jobs go by the clock's reading. */
  public double time() {
    return events.origin() + events.now();
  }

  /** Returns what the clock will show at a time since the start. */
  public double readingAt(double time) {
    return Math.max(events.now(), time - events.origin());
  }

  /** Returns a distance within which two durations that end now differ only by rounding. */
  public double rounding() {
    return EventList.rounding(events.now());
  }

  /** Tells one who keeps readings of the clock by how much it has gone back, each time it does. */
  public void onRewind(DoubleConsumer timekeeper) {
    timekeepers.add(timekeeper);
  }

  /** Tells whether anything more will happen in the model. */
  public boolean hasEvents() {
    return rewinding.hasCompany();
  }

  /** Returns the events so far, with the chores counted as some more. */
  public long effort() {
    return events.fired() + chores / 4;
  }

  /**
   * Returns a sampler that draws ahead: far if there are few, and so all fit the processor's cache.
   */
  public Ahead ahead(Sampler source) {
    samplers++;
    return new Ahead(source, () -> Math.max(Ahead.SMALL, Math.min(256, 2048 / samplers)));
  }

  /** Declines to follow more customers at once than the memory holds. */
  public static void requireRoomFor(long customers) {
    if (customers > MOST_JOBS) {
      throw new DeclinedException(
          "would have to follow more than " + MOST_JOBS + " customers at once");
    }
  }

  /** Returns a job that is new to the system. */
  public Job newJob() {
    Job job = blank();
    job.number = ++issued;
    job.born = events.now();
    job.earlierWaits = 0;
    job.ownSize = Double.NaN;
    active++;
    return job;
  }

  /**
   * Takes back a job that has left the system. One that gave up is reused only when its line lets
   * go of it.
   */
  public void retire(Job job) {
    active--;
    if (!job.gone) {
      reuse(job);
    }
  }

  /** Returns the number of jobs in the system. */
  public int active() {
    return active;
  }

  /** Books a pass over so many jobs or servers, so that the cap on events also bounds the time. */
  void charge(int items) {
    chores += items;
  }

  Job blank() {
    Job job = spare;
    if (job == null) {
      requireRoomFor(active);
      job = new Job();
      made.add(job);
      return job;
    }
    spare = job.next;
    job.next = null;
    return job;
  }

  void reuse(Job job) {
    job.gone = false;
    job.next = spare;
    spare = job;
  }

  private void moveTimes(double shift) {
    made.forEach(job -> job.moveTimes(shift));
    timekeepers.forEach(timekeeper -> timekeeper.accept(shift));
    charge(made.size() + timekeepers.size());
  }
}
