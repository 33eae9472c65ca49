package io.sojourn.exact.productform;

import io.sojourn.error.Words;
import io.sojourn.solver.Cancellation;
import io.sojourn.solver.DeclinedException;
import java.util.Collection;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Normalising constants: for each vector of populations, the total weight of all ways to spread
 * those jobs over some nodes. Nodes are added one at a time by Buzen's recursion, in which nothing
 * is subtracted. Shortle et al., section 5.3.
 */
final class Constants {
  private static final double MOST_POINTS = 2e6;
  private static final double MOST_OPERATIONS = 1e9;

  final Lattice lattice;
  private final ProductNetwork network;

  Constants(ProductNetwork network) {
    if (Lattice.count(network.populations) > MOST_POINTS || cost(network) > MOST_OPERATIONS) {
      throw new DeclinedException(
          "would need "
              + Words.number(cost(network), 2)
              + " operations on "
              + Words.number(Lattice.count(network.populations), 2)
              + " normalising constants");
    }
    this.network = network;
    lattice = new Lattice(network.populations);
  }

  /** Returns about how many operations all the nodes' laws take. */
  private static double cost(ProductNetwork network) {
    double layers =
        network.queueing().stream()
            .mapToDouble(
                node ->
                    Math.min(
                        node.steadyFrom(),
                        IntStream.of(network.populations).asDoubleStream().sum() / 2))
            .sum();
    int count = network.queueing().size();
    return Lattice.count(network.populations)
        * network.populations.length
        * (1 + count + layers * (1 + Math.log(1 + count) / Math.log(2)));
  }

  /** Returns the constants of some nodes. */
  Wide[] of(Collection<Node> nodes) {
    return with(
        weights(network.delays(nodes), jobs -> jobs),
        nodes.stream().filter(node -> node.hasClosedJobs() && !node.isDelay()).toList());
  }

  /** Returns the constants of the delay nodes, which act as one. */
  Wide[] ofDelays() {
    return of(network.nodes.stream().filter(Node::isDelay).toList());
  }

  /** Returns the constants after some more nodes are added. */
  Wide[] with(Wide[] constants, List<Node> nodes) {
    Wide[] all = constants;
    for (Node node : nodes) {
      all = add(all, node);
    }
    return all;
  }

  /** Returns the weight of each vector of jobs at one node. */
  Wide[] weights(Node node) {
    return weights(node.demands, node::closedSpeed);
  }

  private Wide[] weights(double[] demands, IntToDoubleFunction speed) {
    Wide[] weights = Wide.zeros(lattice.size());
    weights[0] = Wide.ONE;
    for (int point = 1; point < weights.length; point++) {
      Wide sum = below(weights, point, demands);
      weights[point] =
          sum.isZero() ? sum : sum.times(1 / speed.applyAsDouble(lattice.total(point)));
    }
    return weights;
  }

  /**
   * The j-th layer holds the ways with j jobs at the new node. Those from which its speed is steady
   * are one layer.
   */
  private Wide[] add(Wide[] constants, Node node) {
    Wide[] sum = constants.clone();
    Wide[] layer = constants.clone();
    int steady = Math.min(node.steadyFrom(), lattice.total(lattice.size() - 1));
    for (int jobs = 1; jobs < steady; jobs++) {
      Cancellation.check();
      double slowness = 1 / node.closedSpeed(jobs);
      for (int point = layer.length - 1; point >= jobs - 1; point--) {
        layer[point] = below(layer, point, node.demands).times(slowness);
        sum[point] = sum[point].plus(layer[point]);
      }
    }
    Cancellation.check();
    double slowness = 1 / node.closedSpeed(steady);
    for (int point = 1; point < layer.length; point++) {
      Wide more = below(layer, point, node.demands).times(slowness);
      layer[point] = layer[point].plus(more);
      sum[point] = sum[point].plus(more);
    }
    return sum;
  }

  /** Returns the sum, over the chains, of the demand times the value at one job less. */
  private Wide below(Wide[] values, int point, double[] demands) {
    Wide sum = Wide.ZERO;
    for (int axis = 0; axis < demands.length; axis++) {
      if (lattice.coordinate(point, axis) > 0) {
        sum = sum.plus(values[point - lattice.stride(axis)].times(demands[axis]));
      }
    }
    return sum;
  }
}
