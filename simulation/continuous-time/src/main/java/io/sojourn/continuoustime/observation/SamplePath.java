package io.sojourn.continuoustime.observation;

import io.sojourn.continuoustime.plant.Plant;
import io.sojourn.continuoustime.plant.View;
import io.sojourn.events.EventList;
import io.sojourn.result.Figure;
import java.util.ArrayList;
import java.util.List;

/** The start of one replication, for figures. */
public final class SamplePath {
  private final List<double[]> points = new ArrayList<>();
  private final String timeAxis;

  /**
   * Runs a plant that has not started until so many changes are seen, or it is over, or the time is
   * up.
   */
  public SamplePath(Plant plant, boolean longRun, int changes, double until, String timeAxis) {
    this.timeAxis = timeAxis;
    View all = plant.view(List.of());
    EventList clock = plant.site.events;
    plant.start(longRun);
    boolean closed = plant.inlets.isEmpty();
    View shown = closed ? plant.view(List.of(plant.stationName(plant.lanes.get(0)))) : all;
    int initial = shown.present();
    do {
      double entered = initial + shown.overCustomers(account -> account.entries);
      double[] point = {plant.site.time(), shown.present(), entered, entered - shown.present()};
      double[] last = points.isEmpty() ? null : points.get(points.size() - 1);
      if (last != null && last[0] == point[0]) {
        points.set(points.size() - 1, point);
      } else if (last == null || last[1] != point[1] || last[2] != point[2]) {
        points.add(point);
      }
    } while (points.size() < changes
        && clock.fired() < 1000L * changes
        && (closed || !plant.isOver())
        && plant.site.hasEvents()
        && clock.origin() + clock.nextTime() <= until
        && clock.step());
  }

  public Figure count(String where) {
    return new Figure.Chart(
        "A sample path of the number " + where, timeAxis, "customers", List.of(series("n", 1)));
  }

  public Figure flows(String where) {
    return new Figure.Chart(
        "Cumulative arrivals and departures " + where,
        timeAxis,
        "customers",
        List.of(series("arrivals", 2), series("departures", 3)));
  }

  private Figure.Series series(String name, int column) {
    return Figure.Series.of(name, Figure.Style.STEPS, column(0), column(column));
  }

  private double[] column(int index) {
    return points.stream().mapToDouble(point -> point[index]).toArray();
  }
}
