package io.sojourn.continuoustime.solver;

import io.sojourn.continuoustime.plant.NetworkBlueprint;
import io.sojourn.network.NetworkModel;

/** Replays networks. */
public final class NetworkReplay extends Replay<NetworkModel> {
  /** Creates the solver. */
  public NetworkReplay() {
    super(NetworkModel.class, NetworkBlueprint::new);
  }
}
