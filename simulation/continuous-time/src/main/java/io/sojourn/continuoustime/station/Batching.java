package io.sojourn.continuoustime.station;

import io.sojourn.queue.ServiceBatch;

/** Service in batches: the others ride along with the first, for its service time. */
final class Batching {
  final ServiceBatch sizes;
  private final QueuedNode node;

  Batching(QueuedNode node, ServiceBatch sizes) {
    this.node = node;
    this.sizes = sizes;
  }

  void fill(Server server, Job first, WaitingRoom room) {
    Job last = first;
    while (server.aboard < sizes.max() && room.size() > 0) {
      last = follow(server, last, room.take());
    }
  }

  boolean joinLate(Job job) {
    if (sizes.lateJoin()) {
      for (Server server : node.servers.all) {
        if (server.job != null && server.aboard < sizes.max()) {
          follow(server, server.job, job);
          return true;
        }
      }
    }
    return false;
  }

  /** Boards a job behind another, and returns it. */
  Job follow(Server server, Job before, Job job) {
    server.board(job);
    node.beginService(job);
    job.leaveWork(0);
    job.next = before.next;
    before.next = job;
    return job;
  }
}
