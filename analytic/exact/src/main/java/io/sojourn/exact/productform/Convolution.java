package io.sojourn.exact.productform;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The equilibrium from normalising constants. A node's law is its own weights times the constants
 * of all other nodes. Those come from halving the list of nodes, so each node is added about log K
 * times, not K times.
 */
final class Convolution implements Equilibrium {
  private final Constants constants;
  private final Wide[] all;
  private final Map<List<Integer>, Node.Stretch> stretches = new HashMap<>();

  Convolution(ProductNetwork network) {
    constants = new Constants(network);
    all = constants.of(network.nodes);
    if (!network.queueing().isEmpty()) {
      halve(network.queueing(), constants.ofDelays());
    }
  }

  /** Returns the logarithm of the constant of the whole population. */
  double logConstant() {
    return all[all.length - 1].log();
  }

  @Override
  public double throughput(int axis) {
    return all[all.length - 1 - constants.lattice.stride(axis)].over(all[all.length - 1]);
  }

  @Override
  public Node.Stretch stretch(Node node, int axis) {
    return stretches.getOrDefault(List.of(node.index, axis), new Node.Stretch(0, 1));
  }

  private void halve(List<Node> nodes, Wide[] others) {
    if (nodes.size() == 1) {
      findStretches(nodes.get(0), others);
      return;
    }
    List<Node> left = nodes.subList(0, nodes.size() / 2);
    List<Node> right = nodes.subList(nodes.size() / 2, nodes.size());
    halve(left, constants.with(others, right));
    halve(right, constants.with(others, left));
  }

  /** The arrival theorem: a closed job finds the network as it would be without that job. */
  private void findStretches(Node node, Wide[] others) {
    Lattice lattice = constants.lattice;
    Wide[] own = constants.weights(node);
    for (int axis = node.openLoad > 0 ? -1 : 0; axis < lattice.axes(); axis++) {
      if (axis >= 0 && node.demands[axis] == 0) {
        continue;
      }
      int corner = lattice.size() - 1 - (axis < 0 ? 0 : lattice.stride(axis));
      Wide[] found = Wide.zeros(lattice.total(corner) + 1);
      for (int point = 0; point <= corner; point++) {
        if (axis < 0 || lattice.coordinate(point, axis) <= lattice.coordinate(corner, axis)) {
          int jobs = lattice.total(point);
          found[jobs] = found[jobs].plus(own[point].times(others[corner - point]));
        }
      }
      stretches.put(List.of(node.index, axis), Node.average(Wide.shares(found), node::stretch));
    }
  }
}
