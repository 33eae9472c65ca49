package io.sojourn.continuoustime.solver;

import io.sojourn.continuoustime.plant.LossBlueprint;
import io.sojourn.loss.LossNetworkModel;

/** Replays loss networks. */
public final class LossReplay extends Replay<LossNetworkModel> {
  /** Creates the solver. */
  public LossReplay() {
    super(LossNetworkModel.class, LossBlueprint::new);
  }
}
