package io.sojourn.continuoustime.station;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A full lot at its seat, where its members are served in turn. */
final class Lot {
  final Lane lane;

  /** Those who are yet to be served. */
  final ArrayDeque<Job> members;

  private final ServingNode node;
  private final Seat seat;
  private final boolean leaveTogether;
  private final List<Job> done = new ArrayList<>();

  Lot(Seat seat, Job standIn, boolean leaveTogether) {
    this.node = seat.node;
    this.seat = seat;
    this.lane = standIn.lane;
    this.members = Objects.requireNonNull(standIn.members);
    this.leaveTogether = leaveTogether;
  }

  /** Hears that the setup is over. */
  void setUp() {
    serveNext();
    node.dispatch();
  }

  /** Hears that a member's service is over. */
  void served(Job job) {
    if (!leaveTogether) {
      node.complete(job);
      return;
    }
    done.add(job);
    node.resumeWait(job);
    if (seat.unboard()) {
      serveNext();
    }
  }

  void serveNext() {
    if (!hasMore()) {
      finish();
      return;
    }
    Job first = members.remove();
    node.serve(seat, first);
    Batching batching = node.batching;
    while (batching != null && seat.aboard < batching.sizes.max() && hasMore()) {
      batching.follow(seat, first, members.remove());
    }
  }

  /** Tells whether a member is left who has not given up. */
  boolean hasMore() {
    while (!members.isEmpty() && members.element().gone) {
      node.site.reuse(members.remove());
    }
    return !members.isEmpty();
  }

  private void finish() {
    seat.lot = null;
    for (Job job : done) {
      node.endWait(job, node.events.now());
      seat.hold(job);
    }
    if (done.isEmpty()) {
      node.crew.giveBack(seat);
    }
    done.forEach(node::complete);
  }
}
