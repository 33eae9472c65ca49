package io.sojourn.continuoustime.solver;

import io.sojourn.continuoustime.arrivals.Inlet;
import io.sojourn.continuoustime.observation.Meters;
import io.sojourn.continuoustime.plant.Plant;
import io.sojourn.continuoustime.station.Rank;
import io.sojourn.experiment.Replication;
import java.util.OptionalDouble;

/**
 * A replication for the long run, a horizon or a trace. Arrivals stop at a horizon, and time
 * averages end there. Those who are present are followed until they leave, as their waits would
 * else be cut short.
 */
final class OverallReplication implements Replication {
  private final Plant plant;
  private final Meters meters;
  private final Driver driver;
  private final OptionalDouble horizon;
  private final boolean stable;
  private double levelArea;

  /** The plant has started. */
  OverallReplication(
      Plant plant, Meters meters, OptionalDouble horizon, boolean stable, Runnable checkCancelled) {
    this.plant = plant;
    this.meters = meters;
    this.horizon = horizon;
    this.stable = stable;
    this.driver = new Driver(plant, Rank.HORIZON, checkCancelled);
  }

  @Override
  public long runTo(double time) {
    if (time < Double.POSITIVE_INFINITY) {
      driver.runTo(time, meters);
    } else if (horizon.isPresent()) {
      driver.runTo(horizon.getAsDouble(), meters);
    } else {
      driver.runOut(plant::isOver, meters);
    }
    plant.closeAccounts();
    meters.readTimeAverages();
    if (time < Double.POSITIVE_INFINITY) {
      levelArea += plant.levelArea(stable);
      meters.readCustomerAverages();
      plant.resetAccounts();
    } else {
      meters.stopClock();
      plant.inlets.forEach(Inlet::close);
      driver.runOut(plant::isOver, meters);
      meters.readCustomerAverages();
    }
    return plant.site.effort();
  }

  @Override
  public double levelArea() {
    return levelArea;
  }
}
