package io.sojourn.exact.compiler.features;

import io.sojourn.exact.compiler.rules.Desk;
import io.sojourn.exact.compiler.rules.Events;
import io.sojourn.exact.compiler.rules.Flow;
import io.sojourn.exact.compiler.rules.Mechanism;
import io.sojourn.exact.compiler.rules.Move;
import io.sojourn.exact.compiler.rules.Phases;
import io.sojourn.exact.compiler.state.Room;
import io.sojourn.exact.compiler.state.State;
import io.sojourn.queue.Station;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The servers stop when the system empties. They take vacations, wait for {@code start_at}
 * customers and set up, as far as the station has these features, and in that order.
 */
final class Switching implements Mechanism {
  private final Desk desk;
  private final Optional<Phases> vacation;
  private final Optional<Phases> setup;

  Switching(Desk desk, Station station) {
    this.desk = desk;
    vacation = station.vacation().map(away -> Phases.of(away.time(), "the vacation"));
    setup = station.setup().map(time -> Phases.of(time, "the setup"));
  }

  @Override
  public void timed(State state, Events events) {
    Room now = state.rooms[desk.index];
    if (now.power == Room.Power.VACATION) {
      boolean again =
          desk.station.vacation().orElseThrow().repeat() && now.count() < desk.station.startAt();
      run(vacation, now, events, move -> enter(move, again ? Room.Power.VACATION : Room.Power.OFF));
    } else if (now.power == Room.Power.SETUP) {
      run(setup, now, events, move -> enter(move, Room.Power.ON));
    }
  }

  @Override
  public boolean react(Move move) {
    Room room = move.room(desk);
    int count = room.count();
    // A blocked job that is about to move in keeps the servers on.
    if (room.power == Room.Power.ON && count == 0 && room.claims.isEmpty()) {
      enter(move, vacation.isPresent() ? Room.Power.VACATION : Room.Power.OFF);
      return true;
    }
    return wake(move, count);
  }

  /** Switches on if the servers are off and so many customers are enough; tells whether it did. */
  boolean wake(Move move, int count) {
    if (move.room(desk).power != Room.Power.OFF || count < desk.station.startAt()) {
      return false;
    }
    move.tally(Flow.STARTED, desk, 0, 1);
    enter(move, setup.isPresent() ? Room.Power.SETUP : Room.Power.ON);
    return true;
  }

  private void run(Optional<Phases> time, Room now, Events events, Consumer<Move> ended) {
    time.orElseThrow()
        .run(now.powerPhase, 1, events, (move, phase) -> move.room(desk).powerPhase = phase, ended);
  }

  private void enter(Move move, Room.Power power) {
    Room room = move.room(desk);
    room.power = power;
    room.powerPhase =
        switch (power) {
          case VACATION -> vacation.orElseThrow().start(move);
          case SETUP -> setup.orElseThrow().start(move);
          case ON, OFF -> 0;
        };
  }
}
