package io.sojourn.continuoustime.solver;

import io.sojourn.continuoustime.plant.NetworkBlueprint;
import io.sojourn.network.NetworkModel;

/** Simulates networks. */
public final class NetworkSimulator extends Simulator<NetworkModel> {
  /** Creates the solver. */
  public NetworkSimulator() {
    super(NetworkModel.class, NetworkBlueprint::new);
  }
}
