package io.sojourn.continuoustime.solver;

import io.sojourn.continuoustime.plant.PollingBlueprint;
import io.sojourn.polling.PollingModel;

/** Replays polling systems. */
public final class PollingReplay extends Replay<PollingModel> {
  /** Creates the solver. */
  public PollingReplay() {
    super(PollingModel.class, PollingBlueprint::new);
  }
}
