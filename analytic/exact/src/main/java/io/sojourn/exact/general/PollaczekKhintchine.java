package io.sojourn.exact.general;

import io.sojourn.distributions.Deterministic;
import io.sojourn.distributions.Exponential;
import io.sojourn.distributions.transform.Transform;
import io.sojourn.error.ModelException;
import io.sojourn.error.UnstableException;
import io.sojourn.error.Words;
import io.sojourn.random.Law;
import io.sojourn.random.RandomVariable;
import io.sojourn.random.Times;

/**
 * The M/G/1 queue in order of arrival. For its other moments and probabilities, take a {@link
 * Transform} from here and ask for its moments or its law. Shortle et al., section 6.1.
 */
public final class PollaczekKhintchine {
  private PollaczekKhintchine() {}

  /**
   * Returns the mean wait λ E(S²) / (2 (1 - ρ)), which is infinite if the service has no finite
   * variance.
   */
  public static double meanWait(double arrivalRate, Law service) {
    return meanRemainingService(arrivalRate, service) / (1 - load(arrivalRate, service));
  }

  /**
   * Returns the mean service that remains at a random time, counted as 0 while the server idles: λ
   * E(S²) / 2.
   */
  public static double meanRemainingService(double arrivalRate, Law service) {
    load(arrivalRate, service);
    return arrivalRate * service.moment(2) / 2;
  }

  /** Returns the wait: a geometric number of remaining services. Equation (6.34). */
  public static Transform waiting(double arrivalRate, RandomVariable service) {
    return Transform.of(service).excess().geometricSum(load(arrivalRate, service));
  }

  /** Returns the number in the system: those who arrive during one customer's stay. */
  public static Transform number(double arrivalRate, RandomVariable service) {
    return waiting(arrivalRate, service)
        .plus(Transform.of(service))
        .arrivalsDuring(arrivalRate, Transform.one());
  }

  /**
   * Returns the time between two departures: a service, after an idle time if the first left
   * nobody. Section 6.1.8.
   */
  public static Transform interdeparture(double arrivalRate, RandomVariable service) {
    double load = load(arrivalRate, service);
    return Transform.of(service)
        .plus(Transform.zero().orElse(load, Transform.of(Exponential.withRate(arrivalRate))));
  }

  /**
   * Returns the time until the system is empty, from the start of a service with so many present.
   * For 1 it is the busy period.
   */
  public static Transform timeToClear(int present, double arrivalRate, RandomVariable service) {
    load(arrivalRate, service);
    return Transform.of(service)
        .repeated(Transform.of(Deterministic.of(checked(present))))
        .delayCycle(arrivalRate, Transform.of(service));
  }

  /**
   * Returns the mean total time that customers spend in the system until then: the cost of clearing
   * it, at a cost of 1 per customer and time unit. Van Foreest, section 5.4.
   */
  public static double costToClear(int present, double arrivalRate, Law service) {
    double slack = 1 - load(arrivalRate, service);
    double oneBusyPeriod = (meanWait(arrivalRate, service) + service.mean()) / slack;
    return checked(present) == 0
        ? 0
        : present * oneBusyPeriod + present * (present - 1.0) / 2 * service.mean() / slack;
  }

  /**
   * Returns the mean wait if the server takes vacations until it finds a customer. Bertsekas and
   * Gallager, (3.55).
   */
  public static double meanWaitWithVacations(
      double arrivalRate, Law service, RandomVariable vacation) {
    return meanWait(arrivalRate, service) + Transform.of(vacation).excess().mean();
  }

  /**
   * Returns the mean wait if the server takes one vacation after each busy period, and then idles.
   */
  public static double meanWaitWithSingleVacation(
      double arrivalRate, Law service, RandomVariable vacation) {
    double plain = meanWait(arrivalRate, service);
    return plain
        + Times.checked(vacation, "the vacation").moment(2)
            / (2 * (vacation.mean() + vacation.laplace(arrivalRate) / arrivalRate));
  }

  static double load(double arrivalRate, Law service) {
    if (!(arrivalRate > 0 && service.support().low() >= 0)) {
      throw new ModelException(
          "the arrival rate is "
              + Words.number(arrivalRate)
              + " and the service is "
              + service
              + ". Give a positive rate, and a time that cannot be negative.");
    }
    double load = arrivalRate * service.mean();
    if (!(load < 1)) {
      throw new UnstableException(
          "the load is "
              + Words.number(100 * load)
              + "%, so the queue has no long run. Keep it below 100%.");
    }
    return load;
  }

  private static int checked(int present) {
    if (present < 0) {
      throw new ModelException("the number present is " + present + ". Give 0 or more.");
    }
    return present;
  }
}
