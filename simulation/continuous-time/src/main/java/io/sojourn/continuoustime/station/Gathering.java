package io.sojourn.continuoustime.station;

import io.sojourn.events.Event;
import io.sojourn.experiment.Streams;
import io.sojourn.queue.Lots;
import io.sojourn.random.Sampler;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Gathers each class into lots. A full lot stands in the line as one job. */
final class Gathering implements Consumer<Job>, Part {
  private final QueuedNode node;
  private final Lots lots;
  private final Sampler setup;
  private final Map<Integer, ArrayDeque<Job>> open = new HashMap<>();
  private final Map<Server, Lot> work = new HashMap<>();

  Gathering(QueuedNode node, Lots lots, Streams streams) {
    this.node = node;
    this.lots = lots;
    this.setup = lots.setup().map(law -> streams.sampler("lot setup", law)).orElse(() -> 0);
  }

  @Override
  public void accept(Job job) {
    ArrayDeque<Job> members = open.computeIfAbsent(job.classIndex(), unused -> new ArrayDeque<>());
    members.add(job);
    node.beginWait(job);
    if (members.size() == lots.size()) {
      open.remove(job.classIndex());
      Job lot = node.site.blank();
      lot.lane = job.lane;
      lot.arrival = job.arrival;
      lot.size = members.stream().mapToDouble(Job::size).sum();
      lot.remaining = lot.size;
      lot.members = members;
      node.room.add(lot);
    }
    node.dispatch();
  }

  @Override
  public void left(Job job) {
    ArrayDeque<Job> members = job.gone ? open.get(job.classIndex()) : null;
    if (members != null) {
      members.remove(job);
    }
  }

  /** Starts the setup for a lot from the line. */
  void load(Server server, Job standIn) {
    Lot lot = work.computeIfAbsent(server, Lot::new);
    lot.members = Objects.requireNonNull(standIn.members);
    standIn.members = null;
    node.site.reuse(standIn);
    server.lot = lot;
    lot.scheduleIn(lot.hasMore() ? setup.next() : 0);
  }

  /** The lot at one server, and the event of its setup's end. */
  final class Lot extends Event {
    private final Server server;
    private final List<Job> done = new ArrayList<>();
    private ArrayDeque<Job> members = new ArrayDeque<>();

    Lot(Server server) {
      super(node.events, Rank.COMPLETION);
      this.server = server;
    }

    @Override
    protected void happen() {
      serveNext();
      node.dispatch();
    }

    void served(Job job) {
      if (!lots.leaveTogether()) {
        node.complete(job);
        return;
      }
      done.add(job);
      node.resumeWait(job);
      if (server.unboard()) {
        serveNext();
      }
    }

    void serveNext() {
      if (!hasMore()) {
        finish();
        return;
      }
      Job first = members.remove();
      node.serve(server, first);
      Batching batching = node.batching;
      while (batching != null && server.aboard < batching.sizes.max() && hasMore()) {
        batching.follow(server, first, members.remove());
      }
    }

    private void finish() {
      server.lot = null;
      List<Job> leaving = List.copyOf(done);
      done.clear();
      for (Job job : leaving) {
        node.endWait(job, now());
        server.board(job);
      }
      if (leaving.isEmpty()) {
        node.servers.giveBack(server);
      }
      leaving.forEach(node::complete);
    }

    private boolean hasMore() {
      while (!members.isEmpty() && members.element().gone) {
        members.remove();
      }
      return !members.isEmpty();
    }
  }
}
