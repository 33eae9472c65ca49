package io.sojourn.continuoustime.station;

import io.sojourn.events.Event;
import io.sojourn.random.Sampler;
import java.util.ArrayDeque;

/** Customers who give up. Patience runs only while they wait for service. */
final class Impatience implements Part {
  private final ServingNode node;
  private final ArrayDeque<Deadline> spare = new ArrayDeque<>();

  Impatience(ServingNode node) {
    this.node = node;
  }

  @Override
  public void entered(Job job) {
    // Drawn for everybody, so that the same customer is as patient in any variant of the model.
    Sampler patience = job.lane.patience;
    job.patience = patience == null ? Double.POSITIVE_INFINITY : patience.next();
  }

  @Override
  public void waits(Job job) {
    if (job.patience < Double.POSITIVE_INFINITY && job.deadline == null) {
      Deadline deadline = spare.isEmpty() ? new Deadline(job) : spare.pop();
      deadline.job = job;
      job.deadline = deadline;
      deadline.scheduleIn(job.patience);
    }
  }

  @Override
  public void starts(Job job) {
    disarm(job);
  }

  @Override
  public void left(Job job) {
    disarm(job);
  }

  private void disarm(Job job) {
    Deadline deadline = job.deadline;
    if (deadline != null) {
      job.patience = Math.max(0, deadline.time() - deadline.now());
      job.deadline = null;
      deadline.cancel();
      spare.push(deadline);
    }
  }

  /** The end of one waiting customer's patience. */
  final class Deadline extends Event {
    private Job job;

    Deadline(Job job) {
      super(node.events, Rank.MISHAP);
      this.job = job;
    }

    @Override
    protected void happen() {
      node.giveUp(job);
    }
  }
}
