package io.sojourn.exact.productform;

import io.sojourn.error.Words;
import io.sojourn.network.NetworkModel;
import io.sojourn.solver.DeclinedException;
import io.sojourn.solver.Inquiry;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Closed and mixed product-form networks, by mean-value analysis.
 *
 * <p>With single servers and delays it builds the population up job by job, at a cost of the
 * product of the populations (each plus one) times the stations and classes. Several servers, or a
 * rate in {@code n}, need the law of what a job finds. The textbook recursion gets the chance of an
 * empty station by subtraction, which loses every digit and ends in negative throughputs. So those
 * laws are taken from the normalising constants here, as are all laws that are asked for. Shortle
 * et al., section 5.3.1.
 */
public final class MeanValueSolver extends ClosedNetworkSolver {
  private static final double MOST_OPERATIONS = 4e9;
  private static final double MOST_KEPT = 2e7;

  /** Creates the solver. */
  public MeanValueSolver() {
    super("mva", "Closed and mixed product-form networks, by mean-value analysis.");
  }

  @Override
  int preference(NetworkModel model) {
    return new ProductNetwork(model).hasOnlySingleServers() ? 70 : 50;
  }

  @Override
  Equilibrium equilibrium(ProductNetwork network, Inquiry inquiry) {
    Equilibrium found = network.hasOnlySingleServers() ? byMeans(network) : byLaws(network);
    inquiry.explain(() -> ProductFormSteps.meanValues(network, found));
    return found;
  }

  private static Equilibrium byMeans(ProductNetwork network) {
    if (MeanValues.cost(network) > MOST_OPERATIONS || MeanValues.memory(network) > MOST_KEPT) {
      throw new DeclinedException(
          "would need to go through "
              + Words.number(Lattice.count(network.populations), 2)
              + " populations");
    }
    return new MeanValues(network);
  }

  private static Equilibrium byLaws(ProductNetwork network) {

    Convolution laws = new Convolution(network);
    double[] delays = network.delays(network.nodes);
    List<Node> queueing = network.queueing();
    double[] cycles =
        IntStream.range(0, delays.length)
            .mapToDouble(
                axis ->
                    delays[axis]
                        + queueing.stream()
                            .mapToDouble(
                                node -> node.demands[axis] * laws.stretch(node, axis).total())
                            .sum())
            .toArray();
    return new Equilibrium() {
      @Override
      public double throughput(int axis) {
        return network.populations[axis] / cycles[axis];
      }

      @Override
      public Node.Stretch stretch(Node node, int axis) {
        return laws.stretch(node, axis);
      }
    };
  }
}
