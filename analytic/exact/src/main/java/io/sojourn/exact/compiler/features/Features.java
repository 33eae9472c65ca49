package io.sojourn.exact.compiler.features;

import io.sojourn.exact.compiler.rules.Desk;
import io.sojourn.exact.compiler.rules.Mechanism;
import io.sojourn.queue.Station;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Chooses the mechanisms that a station's features call for. */
public final class Features {
  private Features() {}

  /** Returns a station's mechanisms, in the order in which they may react. */
  public static List<Mechanism> of(Desk desk) {
    Station station = desk.station;
    List<Mechanism> all = new ArrayList<>();
    station.breakdowns().ifPresent(breakdowns -> all.add(new Failing(desk, breakdowns)));
    all.add(new Placing(desk));
    if (station.lots().isPresent()) {
      all.add(new Gathering(desk));
    }
    Optional<Switching> switching =
        Desk.switches(station) ? Optional.of(new Switching(desk, station)) : Optional.empty();
    switching.ifPresent(all::add);
    all.add(
        desk.hasOrbit()
            ? new Orbit(desk, station.retrial().orElseThrow(), switching)
            : new Starting(desk));
    all.add(desk.serving);
    if (desk.preempts) {
      all.add(new Preempting(desk));
    }
    if (desk.hasPatience()) {
      all.add(new Reneging(desk));
    }
    return all;
  }
}
