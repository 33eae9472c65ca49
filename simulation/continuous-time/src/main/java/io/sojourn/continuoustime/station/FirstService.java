package io.sojourn.continuoustime.station;

import io.sojourn.random.Sampler;

/** Gives one who finds the station empty a service time of its own law. */
record FirstService(Sampler times) implements Part {
  @Override
  public void entered(Job job) {
    if (job.seen == 0 && job.counted) {
      job.leaveWork(0);
      job.backlog = job.lane.timed;
      job.size = times.next();
      job.leaveWork(job.size);
    }
  }
}
