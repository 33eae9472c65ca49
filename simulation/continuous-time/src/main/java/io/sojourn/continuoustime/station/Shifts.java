package io.sojourn.continuoustime.station;

import io.sojourn.events.Event;
import io.sojourn.random.Schedule;
import java.util.List;

/** The next change in a schedule of servers. */
final class Shifts extends Event {
  private final ServingNode node;
  private final List<Schedule.Stretch> stretches;
  private final double period;
  private long periods;
  private double offset;
  private int index;

  Shifts(ServingNode node, Schedule counts) {
    super(node.events, Rank.SHIFT);
    this.node = node;
    this.stretches = counts.stretches();
    this.period = counts.period();
  }

  @Override
  protected void happen() {
    Schedule.Stretch stretch = stretches.get(index++);
    offset += stretch.duration();
    if (index == stretches.size()) {
      index = 0;
      offset = 0;
      periods++;
    }
    scheduleAt(node.site.readingAt(periods * period + offset));
    node.crew.staff((int) stretch.value());
    node.dispatch();
  }
}
