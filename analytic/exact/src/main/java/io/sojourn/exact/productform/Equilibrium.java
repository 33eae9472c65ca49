package io.sojourn.exact.productform;

import io.sojourn.flows.StageMeans;

/** What a method must find about the closed chains. All the means follow from it. */
interface Equilibrium {
  /** Returns the throughput of a closed chain. */
  double throughput(int axis);

  /**
   * Returns the stretch of a job of a closed chain at a node that has closed jobs; for the axis -1,
   * that of an open job.
   */
  Node.Stretch stretch(Node node, int axis);

  /** Returns the means of every stage. */
  default StageMeans means(ProductNetwork network) {
    return new StageMeans(
        network.model,
        stage -> {
          Node node = network.nodes.get(stage.station());
          int axis = network.axis(stage);
          double scale = axis >= 0 ? throughput(axis) : network.model.isClosed(stage) ? 0 : 1;
          double work = Conditions.work(stage).mean();
          Node.Stretch stretch =
              node.hasClosedJobs() && !node.isDelay() ? stretch(node, axis) : node.stretch(0);
          return new StageMeans.Visit(
              scale * network.model.traffic().flow(stage),
              work * stretch.waiting(),
              work * stretch.service());
        });
  }
}
