package io.sojourn.continuoustime.solver;

import io.sojourn.continuoustime.plant.PollingBlueprint;
import io.sojourn.polling.PollingModel;

/** Simulates polling systems. */
public final class PollingSimulator extends Simulator<PollingModel> {
  /** Creates the solver. */
  public PollingSimulator() {
    super(PollingModel.class, PollingBlueprint::new);
  }
}
