package io.sojourn.exact.productform;

import io.sojourn.model.Feature;
import io.sojourn.network.NetworkFeature;
import io.sojourn.network.NetworkModel;
import io.sojourn.solver.Fit;

/** What the two methods for closed and mixed networks share. */
abstract class ClosedNetworkSolver extends ProductFormSolver {

  ClosedNetworkSolver(String name, String description) {
    super(name, description);
  }

  /** Returns how far above {@link Fit#NUMERICAL} the method ranks. */
  abstract int preference(NetworkModel model);

  @Override
  public boolean handles(Feature feature) {
    return super.handles(feature)
        || feature == NetworkFeature.CLOSED
        || feature == NetworkFeature.MIXED;
  }

  @Override
  Fit rank(NetworkModel model) {
    return model.has(NetworkFeature.CLOSED)
        ? Fit.rank(Fit.NUMERICAL + preference(model))
        : Fit.declined("needs a closed class");
  }
}
