package io.sojourn.exact.compiler;

import io.sojourn.exact.compiler.layouts.Compiled;
import io.sojourn.exact.compiler.layouts.NetworkLayout;
import io.sojourn.model.Feature;
import io.sojourn.network.NetworkModel;
import io.sojourn.solver.Inquiry;
import io.sojourn.solver.Timing;

/**
 * The solvers that compile a small network to a chain; it need not have a product form. Shortle et
 * al., sections 5.1.2 and 5.6.
 */
public abstract class NetworkChain extends ChainSolver<NetworkModel> {
  /** Creates the solver of one name. */
  protected NetworkChain(Variant variant) {
    super(variant);
  }

  @Override
  public Class<NetworkModel> modelType() {
    return NetworkModel.class;
  }

  @Override
  public boolean handles(Feature feature) {
    return feature == Timing.AT || NetworkLayout.handles(feature);
  }

  @Override
  Compiled compile(NetworkModel network, Inquiry inquiry) {
    return Compiled.of(network);
  }
}
