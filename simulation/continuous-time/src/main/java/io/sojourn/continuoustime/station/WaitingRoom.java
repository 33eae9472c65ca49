package io.sojourn.continuoustime.station;

import io.sojourn.discipline.Discipline;

/** A discipline's line. Those who give up stay in it until they are met, or until they are many. */
final class WaitingRoom {
  private static final int FEWEST_TO_SWEEP = 1024;

  private final Site site;
  private final Discipline.Line<Job> line;
  private int size;
  private int gone;

  WaitingRoom(Site site, Discipline.Line<Job> line) {
    this.site = site;
    this.line = line;
  }

  int size() {
    return size;
  }

  void add(Job job) {
    size++;
    line.add(job);
  }

  void putBack(Job job) {
    size++;
    line.putBack(job);
  }

  Job take() {
    while (true) {
      Job job = line.poll();
      if (job == null) {
        throw new IllegalStateException("the discipline's line has lost a customer");
      }
      if (!job.gone) {
        size--;
        return job;
      }
      gone--;
      site.reuse(job);
    }
  }

  /** Counts one as gone who has given up. */
  void forgetOne() {
    size--;
    if (++gone > FEWEST_TO_SWEEP + size) {
      gone = 0;
      line.removeIf(job -> job.gone);
    }
  }
}
