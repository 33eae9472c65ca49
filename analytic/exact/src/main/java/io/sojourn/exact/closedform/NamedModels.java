package io.sojourn.exact.closedform;

import io.sojourn.queue.CustomerClass;
import io.sojourn.queue.QueueModel;
import io.sojourn.solver.DeclinedException;

/**
 * A queue with the two rates in which the textbook's formulas are written: those of its first
 * class.
 */
abstract class NamedModels {
  final QueueModel queue;
  final double arrivalRate;
  final double serviceRate;

  NamedModels(QueueModel queue) {
    this.queue = queue;
    arrivalRate = arrivalRate(queue.classes().get(0));
    serviceRate = serviceRate(queue.classes().get(0));
  }

  static double arrivalRate(CustomerClass customers) {
    return customers.arrivals().meanRate().orElseThrow();
  }

  static double serviceRate(CustomerClass customers) {
    return 1 / customers.service().law().orElseThrow().mean();
  }

  static void require(boolean condition, String what) {
    if (!condition) {
      throw new DeclinedException("needs " + what);
    }
  }
}
