package io.sojourn.polling;

import io.sojourn.random.ArrivalProcess;
import io.sojourn.random.RandomVariable;
import io.sojourn.random.Times;

/**
 * One queue of a polling system.
 *
 * @param arrivals in a rate, {@code n} is the number at this queue
 * @param switchover the time that the server needs to come to this queue, whether or not anybody
 *     waits
 */
public record PolledQueue(
    String name, ArrivalProcess arrivals, RandomVariable service, RandomVariable switchover) {
  /** Checks the times. */
  public PolledQueue {
    Times.checked(service, "the service time");
    Times.checked(switchover, "the switchover");
  }

  /** Returns the customers per time unit; 0 for a trace or a varying rate. */
  public double arrivalRate() {
    return arrivals.meanRate().orElse(0);
  }

  /** Returns the share of the server's time that its customers need. */
  public double load() {
    return arrivalRate() == 0 ? 0 : arrivalRate() * service.mean();
  }
}
