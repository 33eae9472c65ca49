package io.sojourn.continuoustime.station;

import io.sojourn.continuoustime.pace.Pace;
import io.sojourn.random.Sampler;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One kind of customer at one station: how long it is served, where it is counted and where it
 * goes.
 */
public final class Lane {
  public final Node node;
  public final int classIndex;
  public final Account account = new Account();
  public Outlet outlet;

  /** The work of its jobs, and that of those whose size is a time. Without a pace they are one. */
  public final Backlog usual;

  public final Backlog timed;

  final @Nullable Sampler patience;
  private final ToDoubleFunction<Job> sizes;

  /** A pace, and about how long a unit of work takes at it. */
  public record Pacing(Pace pace, double timePerWork) {}

  /** With a pace, the sizes are work and not time. */
  public Lane(
      Node node,
      int classIndex,
      ToDoubleFunction<Job> sizes,
      @Nullable Pacing pacing,
      @Nullable Sampler patience) {
    this.node = node;
    this.classIndex = classIndex;
    this.sizes = sizes;
    this.timed = new Backlog(node, null, 1);
    this.usual = pacing == null ? timed : new Backlog(node, pacing.pace(), pacing.timePerWork());
    this.patience = patience == null ? null : node.site.ahead(patience);
    this.outlet = node.site::retire;
    node.site.onRewind(account::close);
  }

  /** Brings a job to the door, and tells whether it may enter. */
  public boolean offer(Job job) {
    beginVisit(job, true);
    boolean admitted = node.admits(job);
    account.arrive(job, admitted);
    return admitted;
  }

  /** Puts a job in that is present at time 0, and says whether it counts as a customer. */
  public void seat(Job job, boolean counted) {
    beginVisit(job, counted);
    job.origin = null;
    node.enter(job);
  }

  private void beginVisit(Job job, boolean counted) {
    double now = node.events.now();
    job.lane = this;
    job.counted = counted;
    job.arrival = now;
    job.waitingSince = now;
    job.seen = node.present;
    job.waited = 0;
    job.spent = 0;
    job.delay = 0;
    job.backlog = usual;
    job.started = Double.POSITIVE_INFINITY;
    job.size = sizes.applyAsDouble(job);
    job.remaining = job.size;
  }
}
