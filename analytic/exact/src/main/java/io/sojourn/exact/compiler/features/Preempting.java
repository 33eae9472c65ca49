package io.sojourn.exact.compiler.features;

import io.sojourn.exact.compiler.rules.Desk;
import io.sojourn.exact.compiler.rules.Mechanism;
import io.sojourn.exact.compiler.rules.Move;
import io.sojourn.exact.compiler.state.Customer;
import io.sojourn.exact.compiler.state.Job;
import io.sojourn.exact.compiler.state.Room;
import io.sojourn.exact.compiler.state.Runs;

/**
 * A customer who finds no free server displaces the latest arrival of the lowest class below its
 * own. That one goes to the head of its class, and remembers its phase. Shortle et al., section
 * 4.4.3.
 */
final class Preempting implements Mechanism {
  private final Desk desk;

  Preempting(Desk desk) {
    this.desk = desk;
  }

  @Override
  public boolean react(Move move) {
    Room room = move.room(desk);
    if (room.line.isEmpty() || room.busy.isEmpty()) {
      return false;
    }
    Job job = room.busy.last();
    if (desk.byClass.compare(job.head(), room.line.first()) <= 0) {
      return false;
    }
    int place = room.line.find(other -> desk.byClass.compare(other, job.head()) >= 0);
    room.line = room.line.splice(place, place, job.head().withProgress(job.task(), job.phase()), 1);
    room.busy = room.busy.without(room.busy.size() - 1, room.busy.size());
    room.free(job.server());
    Customer newcomer = room.line.first();
    room.line = room.line.without(0, 1);
    desk.serving.start(move, Runs.of(newcomer));
    return true;
  }
}
