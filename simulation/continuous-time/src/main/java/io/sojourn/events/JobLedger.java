package io.sojourn.events;

import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import io.sojourn.result.Figure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The bookkeeping of recorded jobs at one server, in order of arrival: a job starts once it has
 * arrived and its predecessor has left. Shortle et al., section 1.6; van Foreest, sections 3.1 and
 * 3.4.
 *
 * <p>For more servers or another order, solve a queue with recorded arrivals and services, and ask
 * for its trace.
 */
public final class JobLedger {
  /** One job's service time, and the instants at which it arrived and its service began. */
  public record Job(double arrival, double service, double start) {
    /** Returns the instant at which it left. */
    public double departure() {
      return start + service;
    }

    /** Returns its time in the queue. */
    public double waitingTime() {
      return start - arrival;
    }

    /** Returns its time in the system. */
    public double sojourn() {
      return departure() - arrival;
    }
  }

  private final List<Job> jobs;

  private JobLedger(List<Job> jobs) {
    this.jobs = List.copyOf(jobs);
  }

  /**
   * Works out the times of each job. The system is empty at time 0.
   *
   * @param arrivals the instants of arrival, in order
   * @param services the service time of each job
   * @throws ModelException if the lists differ in length, or a time is negative or out of order
   */
  public static JobLedger of(double[] arrivals, double[] services) {
    ModelException.check(
        arrivals.length > 0 && arrivals.length == services.length,
        "service",
        () ->
            "there are "
                + arrivals.length
                + " arrivals and "
                + services.length
                + " service times. Give one of each for every job, and at least one job.");
    List<Job> jobs = new ArrayList<>();
    Job last = new Job(0, 0, 0);
    for (int i = 0; i < arrivals.length; i++) {
      requireFrom(last.arrival(), arrivals[i], "arrival", i);
      requireFrom(0, services[i], "service time", i);
      last = new Job(arrivals[i], services[i], Math.max(arrivals[i], last.departure()));
      jobs.add(last);
    }
    return new JobLedger(jobs);
  }

  /** Returns the jobs, in order of arrival. */
  public List<Job> jobs() {
    return jobs;
  }

  /** Returns the average over the jobs of a time or a cost, such as {@code Job::sojourn}. */
  public double mean(ToDoubleFunction<Job> ofJob) {
    return jobs.stream().mapToDouble(ofJob).sum() / jobs.size();
  }

  /** Returns the number in the system just after all that happens at an instant. */
  public int number(double time) {
    return (int)
        jobs.stream().filter(job -> job.arrival() <= time && time < job.departure()).count();
  }

  /** Returns the average number in the system from time 0 to the last departure. */
  public double meanNumber() {
    double end = jobs.get(jobs.size() - 1).departure();
    return end == 0 ? 0 : mean(Job::sojourn) * jobs.size() / end;
  }

  /**
   * Returns the work left just after an instant: the virtual wait, which a job arriving then would
   * have.
   */
  public double workload(double time) {
    return jobs.stream()
        .filter(job -> job.arrival() <= time)
        .mapToDouble(job -> job.departure() - time)
        .reduce(0, Math::max);
  }

  /** Returns the workload in time. It jumps at each arrival, and falls at rate 1 until it is 0. */
  public Figure workloadFigure() {
    // Each job adds three corners: the end of any idle time's descent, and the foot and top of its
    // jump.
    double[] times = new double[3 * jobs.size() + 1];
    double[] work = new double[times.length];
    double free = 0;
    int corner = 0;
    for (Job job : jobs) {
      times[corner] = Math.min(free, job.arrival());
      work[corner++] = job.waitingTime();
      times[corner] = job.arrival();
      work[corner++] = job.waitingTime();
      times[corner] = job.arrival();
      work[corner++] = job.sojourn();
      free = job.departure();
    }
    times[corner] = free;
    return new Figure.Chart(
        "The virtual wait",
        "time",
        "work in the system",
        List.of(Figure.Series.of("workload", Figure.Style.LINE, times, work)));
  }

  private static void requireFrom(double least, double time, String what, int index) {
    if (!(time >= least && Double.isFinite(time))) {
      throw new ModelException(
          "the "
              + what
              + " of job "
              + (index + 1)
              + " is "
              + Words.number(time)
              + ". Give a finite time of at least "
              + Words.number(least)
              + ".");
    }
  }
}
