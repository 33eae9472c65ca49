package io.sojourn.continuoustime.observation;

import io.sojourn.continuoustime.plant.Plant;
import io.sojourn.continuoustime.station.Job;
import io.sojourn.continuoustime.station.Lane;
import io.sojourn.continuoustime.station.Observer;
import io.sojourn.events.EventList;
import io.sojourn.solver.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes a row for each visit as it ends, and for each arrival that is turned away. */
public final class CustomerLog implements Observer {
  private final Trace trace;
  private final EventList clock;
  private final List<String> place;

  private CustomerLog(Trace trace, EventList clock, List<String> place) {
    this.trace = trace;
    this.clock = clock;
    this.place = place;
  }

  public static void attach(Trace trace, Plant plant) {
    Lane first = plant.lanes.get(0);
    List<String> headers = new ArrayList<>(List.of("customer"));
    headers.addAll(plant.className(first).isEmpty() ? List.of() : List.of("class"));
    headers.addAll(plant.stationName(first).isEmpty() ? List.of() : List.of("station"));
    headers.addAll(List.of("arrival", "start", "departure", "wait", "size", "n_seen", "outcome"));
    trace.columns(headers);
    for (Lane lane : plant.lanes) {
      List<String> place =
          Stream.of(plant.className(lane), plant.stationName(lane))
              .filter(name -> !name.isEmpty())
              .toList();
      lane.account.observe(new CustomerLog(trace, plant.site.events, place));
    }
  }

  @Override
  public void arrived(Job job, boolean admitted) {
    if (!admitted) {
      row(job, List.of("", "", "", job.size(), job.seen, "blocked"));
    }
  }

  @Override
  public void left(Job job) {
    Visit visit = new Visit().of(job, clock);
    Object start = Double.isInfinite(job.started) ? "" : clock.origin() + job.started;
    row(
        job,
        List.of(
            start,
            clock.origin() + clock.now(),
            visit.wait > visit.rounding ? visit.wait : 0,
            visit.size,
            job.seen,
            job.served ? "served" : "abandoned"));
  }

  private void row(Job job, List<Object> rest) {
    List<Object> cells = new ArrayList<>(List.of(job.number));
    cells.addAll(place);
    cells.add(clock.origin() + job.arrival);
    cells.addAll(rest);
    trace.row(cells);
  }
}
