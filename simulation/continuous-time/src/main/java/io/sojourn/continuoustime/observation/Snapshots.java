package io.sojourn.continuoustime.observation;

import io.sojourn.continuoustime.plant.Plant;
import io.sojourn.continuoustime.plant.View;
import io.sojourn.experiment.Tally;
import io.sojourn.queue.QueueMeasures;
import io.sojourn.solver.DeclinedException;
import java.util.function.DoubleSupplier;

/** Observes the state at one instant. */
public final class Snapshots {
  private Snapshots() {}

  /**
   * Returns the action that observes a question when the clock shows its time.
   *
   * @throws DeclinedException if the question is not about the state
   */
  public static Runnable of(Subject subject, Tally tally, Plant plant) {
    double time = subject.question.epoch().value();
    if (subject.occasion == Subject.Occasion.STATE) {
      StateReader reader = new StateReader(subject, plant);
      return () -> tally.add(reader.applyAsDouble(plant.site.events.now()));
    }
    if (!subject.plainName().equals(QueueMeasures.UTILIZATION.name())) {
      throw new DeclinedException("gives it only as an average over time");
    }
    DoubleSupplier own = plant.ownState(subject.plainName(), subject.scope).orElse(null);
    if (own != null) {
      return () -> tally.add(own.getAsDouble());
    }
    View view = plant.view(subject.scope);
    double servers = view.serverTime().applyAsDouble(time, time);
    return () ->
        tally.add(view.overPlaces(account -> account.servers) / servers, servers > 0 ? 1 : 0);
  }
}
