package io.sojourn.exact.general;

import io.sojourn.distributions.transform.Transform;
import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import io.sojourn.exact.embedded.ChosenServices;
import io.sojourn.random.Law;
import io.sojourn.random.RandomVariable;
import io.sojourn.random.Times;
import io.sojourn.solver.DeclinedException;
import java.util.function.IntFunction;

/**
 * M/G/1 whose service law is chosen as a service starts. Shortle et al., sections 6.1.10 and
 * 6.1.11.
 */
public final class StateDependentService {
  private StateDependentService() {}

  /**
   * Returns the law of the number in the system, when the service law depends on the number present
   * as it starts.
   *
   * @param serviceFor gives the law for 1, 2, ... present, the one to be served included
   * @param capacity the most in the system; for endless room, take one at which the last mass is
   *     negligible
   * @throws DeclinedException if the capacity is beyond some thousands
   */
  public static Law byNumberPresent(
      double arrivalRate, IntFunction<RandomVariable> serviceFor, int capacity) {
    if (!(arrivalRate > 0 && Double.isFinite(arrivalRate) && capacity >= 1)) {
      throw new ModelException(
          "the arrival rate is "
              + Words.number(arrivalRate)
              + " and the capacity "
              + capacity
              + ". Give positive ones.");
    }
    return ChosenServices.present(
        arrivalRate,
        present -> Times.checked(serviceFor.apply(present), "the service time"),
        capacity);
  }

  /**
   * Returns the wait, when those who need not wait have a service law of their own. By level
   * crossing, the others wait for what remains of such a first service, and then as in the plain
   * queue.
   */
  public static Transform waitWithOwnFirstService(
      double arrivalRate, RandomVariable withoutWait, RandomVariable afterWait) {
    double slack = 1 - PollaczekKhintchine.load(arrivalRate, afterWait);
    Transform delayed =
        Transform.of(withoutWait)
            .excess()
            .plus(PollaczekKhintchine.waiting(arrivalRate, afterWait));
    return Transform.zero().orElse(slack / (slack + arrivalRate * withoutWait.mean()), delayed);
  }
}
