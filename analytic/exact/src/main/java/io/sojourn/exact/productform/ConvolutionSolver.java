package io.sojourn.exact.productform;

import io.sojourn.error.Words;
import io.sojourn.model.Feature;
import io.sojourn.network.NetworkFeature;
import io.sojourn.network.NetworkModel;
import io.sojourn.solver.DeclinedException;
import io.sojourn.solver.Fit;
import io.sojourn.solver.Inquiry;

/**
 * Closed and mixed product-form networks, by Buzen's convolution.
 *
 * <p>The throughput is a ratio of normalising constants, and a station's law follows from the
 * constants of the others. Only positive numbers are added, so many servers and rates in {@code n}
 * cost no digits. The work is the product of the populations (each plus one), times the servers of
 * all stations; a rate in {@code n} counts as a server for every job. Shortle et al., section 5.3.
 */
public final class ConvolutionSolver extends ProductFormSolver {
  private static final double MOST_POINTS = 2e6;
  private static final double MOST_OPERATIONS = 1e9;

  @Override
  public String name() {
    return "convolution";
  }

  @Override
  public String description() {
    return "Closed and mixed product-form networks, by normalising constants.";
  }

  @Override
  public boolean handles(Feature feature) {
    return super.handles(feature)
        || feature == NetworkFeature.CLOSED
        || feature == NetworkFeature.MIXED;
  }

  @Override
  Fit rank(NetworkModel model) {
    return model.has(NetworkFeature.CLOSED)
        ? Fit.rank(Fit.NUMERICAL + 60)
        : Fit.declined("needs a closed class");
  }

  @Override
  Equilibrium equilibrium(ProductNetwork network, Inquiry inquiry) {
    checkSize(network);
    Convolution convolution = new Convolution(network, inquiry::checkCancelled);
    inquiry.explain(() -> ProductFormSteps.convolution(network, convolution));
    return convolution;
  }

  static void checkSize(ProductNetwork network) {
    if (Lattice.count(network.populations) > MOST_POINTS
        || Constants.cost(network) > MOST_OPERATIONS) {
      throw new DeclinedException(
          "would need "
              + Words.number(Constants.cost(network), 2)
              + " operations on "
              + Words.number(Lattice.count(network.populations), 2)
              + " normalising constants");
    }
  }
}
