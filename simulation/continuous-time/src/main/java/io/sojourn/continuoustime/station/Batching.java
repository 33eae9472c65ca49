package io.sojourn.continuoustime.station;

import io.sojourn.queue.ServiceBatch;
import org.jspecify.annotations.Nullable;

/** Service in batches: the others ride along with the first, for its service time. */
final class Batching {
  final ServiceBatch sizes;
  private final ServingNode node;

  Batching(ServingNode node, ServiceBatch sizes) {
    this.node = node;
    this.sizes = sizes;
  }

  /** Fills the batch of a job that has boarded, from the line. */
  void fill(Seat seat, Job first) {
    Job last = first;
    while (seat.aboard < sizes.max() && node.room.size() > 0) {
      last = follow(seat, last, node.room.take());
    }
  }

  /** Returns a seat whose batch is in service and may still be joined, if there is one. */
  @Nullable Seat openSeat() {
    if (sizes.lateJoin()) {
      for (Seat seat : node.crew.seats()) {
        if (seat.job != null && seat.aboard < sizes.max()) {
          return seat;
        }
      }
    }
    return null;
  }

  /** Boards a job behind another, and returns it. */
  Job follow(Seat seat, Job before, Job job) {
    seat.board(job);
    node.beginService(job);
    job.leaveWork(0);
    job.next = before.next;
    before.next = job;
    return job;
  }
}
