package io.sojourn.continuoustime.solver;

import io.sojourn.continuoustime.plant.Plant;
import io.sojourn.continuoustime.station.Job;
import io.sojourn.continuoustime.station.Observer;
import io.sojourn.continuoustime.station.Rank;
import io.sojourn.events.EventList;
import io.sojourn.experiment.Streams;
import io.sojourn.queue.Disciplines;
import io.sojourn.solver.Inquiry;
import java.util.Set;

/**
 * Looks for customers who stay where they are for a whole replication, as those at the bottom of a
 * last-come line do if it never empties. Nothing trends then, so the search for a warm-up cannot
 * tell that the start is still remembered.
 */
final class Burial implements Observer {
  private static final int STRETCHES = 16;

  private final Plant plant;
  private final double mark;

  /** Of those who were present at the mark, how many have not left their station. */
  private long staying;

  private Burial(Plant plant, double mark) {
    this.plant = plant;
    this.mark = mark;
  }

  /** Runs the first replication again, until all who were present early in it have left. */
  static void warnOf(Plan plan, double length, Inquiry inquiry) {
    boolean overtakes =
        plan.blueprint.stations().stream()
            .anyMatch(
                station ->
                    !Set.of(Disciplines.FCFS, Disciplines.PS, Disciplines.RANDOM)
                        .contains(station.discipline()));
    if (!overtakes || inquiry.options().monitor().isCancelled()) {
      return;
    }
    Plant plant =
        plan.blueprint.build(
            plan.tempo.newSite(length), Streams.of(inquiry.problem().simulation().seed(), 0));
    if (new Burial(plant, length / STRETCHES).isFound(inquiry)) {
      inquiry.warn(
          "Some customers were overtaken for a whole replication, and never left. So the estimates miss the longest waits, and those for a class may depend on who was there first.");
    }
  }

  private boolean isFound(Inquiry inquiry) {
    Driver driver = new Driver(plant, Rank.HORIZON, () -> {});
    plant.start(true);
    driver.runTo(mark, null);
    staying = plant.lanes.stream().mapToLong(lane -> lane.account.present).sum();
    plant.lanes.forEach(lane -> lane.account.observe(this));
    for (int stretch = 2; stretch <= STRETCHES && staying > 0; stretch++) {
      if (inquiry.options().monitor().isCancelled()) {
        return false;
      }
      driver.runTo(stretch * mark, null);
    }
    return staying > 0;
  }

  @Override
  public void left(Job job) {
    if (plant.site.events.origin() + job.arrival <= mark + EventList.rounding(plant.site.time())) {
      staying--;
    }
  }
}
