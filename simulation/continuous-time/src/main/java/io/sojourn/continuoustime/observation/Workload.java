package io.sojourn.continuoustime.observation;

import io.sojourn.continuoustime.pace.Pace;
import io.sojourn.continuoustime.plant.Plant;
import io.sojourn.continuoustime.plant.View;
import io.sojourn.continuoustime.station.Backlog;
import io.sojourn.continuoustime.station.Lane;
import io.sojourn.continuoustime.station.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/**
 * The service time that remains for all in a view, at a time before the next event. Work at a
 * changing rate counts as the time that one server would need for it from then on, if the number
 * present stayed as it is.
 */
final class Workload implements DoubleUnaryOperator {
  /** Work has the mean 1, and so much of it is left over by rounding. */
  private static final double CRUMB = 1e-9;

  private final View view;
  private final List<Backlog> timed = new ArrayList<>();
  private final Map<Pace, List<Backlog>> paced = new LinkedHashMap<>();
  private final Map<Pace, Node> nodes = new HashMap<>();

  Workload(View view, Plant plant) {
    this.view = view;
    for (Lane lane : plant.lanes) {
      if (view.places().contains(lane.account)) {
        timed.add(lane.timed);
        Pace pace = lane.usual.pace;
        if (pace != null) {
          paced.computeIfAbsent(pace, unused -> new ArrayList<>()).add(lane.usual);
          nodes.put(pace, lane.node);
        }
      }
    }
  }

  @Override
  public double applyAsDouble(double time) {
    if (view.present() == 0) {
      return 0;
    }
    double total = work(timed, time);
    for (Map.Entry<Pace, List<Backlog>> entry : paced.entrySet()) {
      double work = work(entry.getValue(), time);
      int present = Objects.requireNonNull(nodes.get(entry.getKey())).present();
      total += work > CRUMB ? entry.getKey().finish(present, time, work) - time : 0;
    }
    return total;
  }

  private static double work(List<Backlog> backlogs, double time) {
    double work = 0;
    for (Backlog backlog : backlogs) {
      work += backlog.workAt(time);
    }
    return work;
  }
}
