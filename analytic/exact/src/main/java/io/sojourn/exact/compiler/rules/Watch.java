package io.sojourn.exact.compiler.rules;

import io.sojourn.exact.compiler.state.Customer;
import io.sojourn.exact.compiler.state.State;

/**
 * What the chain follows beyond the state of the system.
 *
 * @param number of the arrival to tag, from 1; or 0 to tag each in turn, every time on a path of
 *     its own
 */
public record Watch(Watch.Subject subject, Focus focus, int number) {
  /** Nothing is followed. */
  static final Watch NOTHING = new Watch(Subject.NOTHING, Focus.EVERYTHING, 0);

  /** What can be followed. */
  public enum Subject {
    NOTHING,
    CUSTOMER,
    DEPARTURE
  }

  /** Counts an arrival, and tells whether it is to be tagged if it enters. */
  boolean tags(Move move, Desk desk, int type, boolean fromOutside) {
    if (subject != Subject.CUSTOMER
        || move.state.fate != State.Fate.UNSEEN
        || !focus.hasType(type)
        || !(focus.isEndToEnd() ? fromOutside : focus.station() == desk.index)) {
      return false;
    }
    return number > 0 ? ++move.state.arrived == number : move.choose(1, 1) == 0;
  }

  /** Notes that a customer has finished at a station. */
  void served(Move move, Desk desk, Customer customer) {
    if (subject == Subject.DEPARTURE
        && focus.hasStation(desk.index)
        && focus.hasType(customer.type())) {
      move.state.fate = State.Fate.SERVED;
    }
  }
}
