package io.sojourn.exact.compiler.features;

import io.sojourn.exact.compiler.rules.Desk;
import io.sojourn.exact.compiler.rules.Mechanism;
import io.sojourn.exact.compiler.rules.Move;
import io.sojourn.exact.compiler.state.Customer;
import io.sojourn.exact.compiler.state.Room;
import io.sojourn.exact.compiler.state.Runs;

/** Those who are present at time 0 fill the servers, and the rest wait. */
final class Placing implements Mechanism {
  private final Desk desk;

  Placing(Desk desk) {
    this.desk = desk;
  }

  @Override
  public boolean precedesArrivals() {
    return true;
  }

  @Override
  public boolean react(Move move) {
    Room room = move.room(desk);
    if (room.unplaced.isEmpty()) {
      return false;
    }
    Customer customer = room.unplaced.first();
    room.unplaced = room.unplaced.without(0, 1);
    if (desk.hasOrbit() && room.isReady()) {
      desk.serving.start(move, Runs.of(customer));
    } else {
      desk.entrance.queue(move, customer);
    }
    return true;
  }
}
