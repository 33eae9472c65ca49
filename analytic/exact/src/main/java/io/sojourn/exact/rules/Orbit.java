package io.sojourn.exact.rules;

import io.sojourn.queue.Retrial;

/**
 * No waiting room: who finds no server ready tries again later, or gives up. Shortle et al.,
 * section 4.5.
 */
final class Orbit implements Mechanism {
  private final Desk desk;
  private final Retrial retrial;

  Orbit(Desk desk, Retrial retrial) {
    this.desk = desk;
    this.retrial = retrial;
  }

  /** Makes a customer's first attempt. It counts towards {@code start_at} as it does so. */
  void arrive(Move move, Customer customer) {
    Room room = move.room(desk);
    desk.switching.ifPresent(switching -> switching.wake(move, room.count() + 1));
    if (room.isReady()) {
      desk.serving.start(move, Runs.of(customer));
    } else if (move.chance(retrial.persistence())) {
      desk.entrance.queue(move, customer);
    } else {
      Reneging.abandon(move, desk, customer);
    }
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
