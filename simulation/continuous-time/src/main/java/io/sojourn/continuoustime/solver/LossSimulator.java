package io.sojourn.continuoustime.solver;

import io.sojourn.continuoustime.plant.LossBlueprint;
import io.sojourn.loss.LossNetworkModel;

/** Simulates loss networks. */
public final class LossSimulator extends Simulator<LossNetworkModel> {
  /** Creates the solver. */
  public LossSimulator() {
    super(LossNetworkModel.class, LossBlueprint::new);
  }
}
