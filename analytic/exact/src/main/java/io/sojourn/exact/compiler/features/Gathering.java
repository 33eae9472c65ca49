package io.sojourn.exact.compiler.features;

import io.sojourn.exact.compiler.rules.Desk;
import io.sojourn.exact.compiler.rules.Exit;
import io.sojourn.exact.compiler.rules.Flow;
import io.sojourn.exact.compiler.rules.Mechanism;
import io.sojourn.exact.compiler.rules.Move;
import io.sojourn.exact.compiler.state.Customer;
import io.sojourn.exact.compiler.state.Job;
import io.sojourn.exact.compiler.state.Room;
import io.sojourn.exact.compiler.state.Runs;

/**
 * Lots: a full one joins the line, and its members are served in turn. Van Foreest, section 6.2.
 */
final class Gathering implements Mechanism {
  private final Desk desk;

  Gathering(Desk desk) {
    this.desk = desk;
  }

  @Override
  public boolean react(Move move) {
    Room room = move.room(desk);
    for (Runs.Run<Customer> run : room.gathering) {
      int type = run.item().type();
      if (room.gathering.sum(customer -> customer.type() == type ? 1 : 0) >= desk.lotSize) {
        int from = room.gathering.find(customer -> customer.type() == type);
        int to = from + desk.lotSize;
        for (Runs.Run<Customer> members :
            room.gathering.without(to, Integer.MAX_VALUE).without(0, from)) {
          room.line = room.line.insert(members.item(), members.count(), desk.lineOrder);
        }
        room.gathering = room.gathering.without(from, to);
        return true;
      }
    }
    return false;
  }

  /** Goes on with a lot whose first unfinished member has just been served. */
  @Override
  public boolean finish(Move move, Job lot) {

    Runs<Customer> rest = lot.members().without(0, 1);
    Runs<Customer> done = lot.done().insert(lot.head(), 1, Customer.ORDER);
    if (rest.isEmpty() || !desk.station.lots().orElseThrow().leaveTogether()) {
      move.tally(Flow.SERVED, desk, lot.head().type(), done.size());
      Exit.release(move, desk, done);
      done = Runs.empty();
    }
    if (rest.isEmpty()) {
      move.room(desk).free(lot.server());
    } else {
      desk.serving.serveHead(move, lot.with(rest, done));
    }
    return true;
  }
}
