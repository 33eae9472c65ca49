package io.sojourn.continuoustime.station;

import io.sojourn.events.EventList;
import io.sojourn.solver.DeclinedException;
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

  private @Nullable Job spare;
  private long issued;
  private int active;

  public Site(double end) {
    this.end = end;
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

  Job blank() {
    Job job = spare;
    if (job == null) {
      requireRoomFor(active);
      return new Job();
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
}
