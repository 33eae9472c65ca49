package io.sojourn.exact.compiler.features;

import io.sojourn.exact.compiler.rules.Desk;
import io.sojourn.exact.compiler.rules.Mechanism;
import io.sojourn.exact.compiler.rules.Move;
import io.sojourn.exact.compiler.state.Customer;
import io.sojourn.exact.compiler.state.Job;
import io.sojourn.exact.compiler.state.Room;
import io.sojourn.exact.compiler.state.Runs;
import io.sojourn.queue.ServiceBatch;

/** A free server takes the next customer, batch or lot; an arrival may join a batch in service. */
final class Starting implements Mechanism {
  private final Desk desk;
  private final ServiceBatch batch;

  Starting(Desk desk) {
    this.desk = desk;
    batch = desk.station.serviceBatch().orElse(new ServiceBatch(desk.lotSize, desk.lotSize, false));
  }

  @Override
  public boolean react(Move move) {
    Room room = move.room(desk);
    if (room.line.isEmpty()) {
      return false;
    }
    if (batch.lateJoin() && joinLate(room)) {
      return true;
    }
    if (room.line.size() < batch.min() || !room.isReady()) {
      return false;
    }
    desk.serving.start(move, take(room, Runs.empty()));
    return true;
  }

  /** As arrivals join it before they start another, at most one batch has room. */
  private boolean joinLate(Room room) {
    for (Runs.Run<Job> run : room.busy) {
      Job job = run.item();
      if (job.members().size() < batch.max()) {
        room.busy =
            room.busy
                .remove(job, 1)
                .insert(job.with(take(room, job.members()), job.done()), 1, desk.jobOrder);
        return true;
      }
    }
    return false;
  }

  /** Fills up a group from the head of the line. Patience matters later only under preemption. */
  private Runs<Customer> take(Room room, Runs<Customer> group) {
    Runs<Customer> members = group;
    for (Runs.Run<Customer> run : room.line) {
      if (members.size() == batch.max()) {
        break;
      }
      members =
          members.append(
              desk.preempts ? run.item() : run.item().withPatience(0),
              Math.min(run.count(), batch.max() - members.size()));
    }
    room.line = room.line.without(0, members.size() - group.size());
    return members;
  }
}
