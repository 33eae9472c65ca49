package io.sojourn.continuoustime.station;

import io.sojourn.events.Event;
import io.sojourn.random.Schedule;

/** The next change in a schedule of servers. */
final class Shifts extends Event {
  private final ServingNode node;
  private Shift current;

  Shifts(ServingNode node, Schedule counts) {
    super(node.events, Rank.SHIFT);
    this.node = node;
    this.current = Shift.first(counts);
  }

  Shift current() {
    return current;
  }

  /** Puts the current shift on duty. */
  void begin() {
    scheduleAt(node.site.readingAt(current.end()));
    node.crew.staff(current.servers());
    node.dispatch();
  }

  @Override
  protected void happen() {
    current = current.next();
    begin();
  }
}
