package io.sojourn.exact.compiler.features;

import io.sojourn.exact.compiler.rules.Desk;
import io.sojourn.exact.compiler.rules.Events;
import io.sojourn.exact.compiler.rules.Flow;
import io.sojourn.exact.compiler.rules.Mechanism;
import io.sojourn.exact.compiler.rules.Move;
import io.sojourn.exact.compiler.state.Customer;
import io.sojourn.exact.compiler.state.Room;
import io.sojourn.exact.compiler.state.Runs;
import io.sojourn.exact.compiler.state.State;
import io.sojourn.queue.Retrial;
import java.util.Optional;

/**
 * No waiting room: who finds no server ready tries again later, or gives up. Shortle et al.,
 * section 4.5.
 */
final class Orbit implements Mechanism {
  private final Desk desk;
  private final Retrial retrial;

  private final Optional<Switching> switching;

  Orbit(Desk desk, Retrial retrial, Optional<Switching> switching) {
    this.switching = switching;
    this.desk = desk;
    this.retrial = retrial;
  }

  /** Makes a customer's first attempt. It counts towards {@code start_at} as it does so. */
  @Override
  public boolean receive(Move move, Customer customer) {
    Room room = move.room(desk);
    switching.ifPresent(servers -> servers.wake(move, room.count() + 1));
    if (room.isReady()) {
      desk.serving.start(move, Runs.of(customer));
    } else if (move.chance(retrial.persistence())) {
      desk.entrance.queue(move, customer);
    } else {
      Reneging.abandon(move, desk, customer);
    }
    return true;
  }

  @Override
  public void timed(State state, Events events) {
    Room now = state.rooms[desk.index];
    for (Runs.Run<Customer> run : now.line) {
      Customer customer = run.item();
      events.add(
          run.count() * retrial.rate(),
          move -> {
            move.tally(Flow.RETRIED, desk, customer.type(), 1);
            if (!now.isReady() && move.chance(retrial.persistence())) {
              return;
            }
            move.room(desk).line = now.line.remove(customer, 1);
            if (now.isReady()) {
              desk.serving.start(move, Runs.of(customer.withPatience(0)));
            } else {
              Reneging.abandon(move, desk, customer);
            }
          });
    }
  }
}
