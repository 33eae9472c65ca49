package io.sojourn.queue;

import io.sojourn.random.ArrivalProcess;
import io.sojourn.random.RandomVariable;
import io.sojourn.random.Times;
import java.util.Optional;

/**
 * One class of a queue's customers.
 *
 * @param name empty for the only class of a queue without named ones
 * @param patience the total time that a customer will spend waiting; it stands still during service
 */
public record CustomerClass(
    String name, ArrivalProcess arrivals, Service service, Optional<RandomVariable> patience) {
  /** Checks the patience. */
  public CustomerClass {
    patience.ifPresent(time -> Times.checked(time, "the patience"));
  }

  /** Returns a class of customers who never give up. */
  public static CustomerClass of(String name, ArrivalProcess arrivals, RandomVariable service) {
    return new CustomerClass(name, arrivals, new Service.Timed(service), Optional.empty());
  }

  /** Returns this class with a patience. */
  public CustomerClass withPatience(RandomVariable time) {
    return new CustomerClass(name, arrivals, service, Optional.of(time));
  }
}
