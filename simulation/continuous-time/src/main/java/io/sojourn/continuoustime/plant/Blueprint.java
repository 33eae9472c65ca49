package io.sojourn.continuoustime.plant;

import io.sojourn.continuoustime.station.Site;
import io.sojourn.experiment.Streams;
import io.sojourn.model.Model;
import io.sojourn.queue.Station;
import java.util.List;
import java.util.OptionalDouble;

/** What the simulator needs to know of a model. It is immutable. */
public interface Blueprint {
  Model model();

  List<Station> stations();

  /** Builds the model for one replication. */
  Plant build(Site site, Streams streams);

  /** Returns the model's time scales. */
  Tempo tempo();

  /** Tells whether the measures cover a horizon or a trace. */
  boolean isFinite();

  /** Tells whether the model could be unstable, although it has passed its own check. */
  boolean mayDrift();

  /** Tells whether the model leaves the mean number in a scope no freedom. */
  default boolean fixesNumberIn(List<String> indices) {
    return false;
  }

  default OptionalDouble horizon() {
    return OptionalDouble.empty();
  }
}
