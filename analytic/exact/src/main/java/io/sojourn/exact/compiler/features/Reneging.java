package io.sojourn.exact.compiler.features;

import io.sojourn.exact.compiler.rules.Desk;
import io.sojourn.exact.compiler.rules.Events;
import io.sojourn.exact.compiler.rules.Flow;
import io.sojourn.exact.compiler.rules.Mechanism;
import io.sojourn.exact.compiler.rules.Move;
import io.sojourn.exact.compiler.state.Customer;
import io.sojourn.exact.compiler.state.Runs;
import io.sojourn.exact.compiler.state.State;

/** The patience of each waiting customer runs out. Shortle et al., section 3.10.2. */
final class Reneging implements Mechanism {
  private final Desk desk;

  Reneging(Desk desk) {
    this.desk = desk;
  }

  @Override
  public void timed(State state, Events events) {
    Runs<Customer> line = state.rooms[desk.index].line;
    line.forEachRun(
        (run, position) -> {
          Customer customer = run.item();
          desk.patience(customer.type())
              .ifPresent(
                  patience ->
                      patience.run(
                          customer.patience(),
                          run.count(),
                          events,
                          (move, phase) ->
                              move.room(desk).line =
                                  move.change(
                                      line,
                                      position,
                                      run,
                                      customer.withPatience(phase),
                                      desk.lineOrder),
                          move -> {
                            move.room(desk).line = line.without(position, position + 1);
                            abandon(move, desk, customer);
                          }));
        });
  }

  /** Records that a customer leaves unserved. */
  static void abandon(Move move, Desk desk, Customer customer) {
    move.tally(Flow.ABANDONED, desk, customer.type(), 1);
    move.leave(customer, State.Fate.LOST);
  }
}
