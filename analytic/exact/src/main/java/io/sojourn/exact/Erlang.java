package io.sojourn.exact;

import io.sojourn.distributions.Exponential;
import io.sojourn.error.ModelException;
import io.sojourn.error.UnstableException;
import io.sojourn.error.Words;
import io.sojourn.exact.birthdeath.MarkovianQueue;
import io.sojourn.queue.QueueModel;

/**
 * Erlang's formulas for Poisson arrivals at several servers. The offered load is the arrival rate
 * times the mean service time. None of them overflows, at any size.
 */
public final class Erlang {
  private Erlang() {}

  /**
   * Returns the share of arrivals that find all servers busy and are lost (Erlang B).
   *
   * <p>Holds for any service law. Its inverse is the sum of p(n) / p(servers), taken downward from
   * the full state until the terms vanish. Shortle et al., section 3.6.
   */
  public static double lossProbability(int servers, double offeredLoad) {
    if (servers < 0 || !(offeredLoad >= 0 && Double.isFinite(offeredLoad))) {
      throw new ModelException(
          "there are "
              + servers
              + " servers and a load of "
              + Words.number(offeredLoad)
              + ". Neither can be negative.");
    }
    double inverse = 1;
    double term = 1;
    for (int busy = servers; busy > 0 && term > 1e-20 * inverse; busy--) {
      term *= busy / offeredLoad;
      inverse += term;
    }
    return 1 / inverse;
  }

  /**
   * Returns the share of arrivals that wait, in M/M/c (Erlang C). Shortle et al., section 3.6.1.
   *
   * @throws UnstableException if the load is not below the number of servers
   */
  public static double waitProbability(int servers, double offeredLoad) {
    double loss = lossProbability(servers, offeredLoad);
    if (offeredLoad >= servers) {
      throw new UnstableException(
          Words.number(offeredLoad)
              + " servers' worth of work arrives at "
              + servers
              + " servers. Give more servers than that.");
    }
    return servers * loss / (servers - offeredLoad + offeredLoad * loss);
  }

  /** Returns the mean wait in M/M/c. Shortle et al., section 3.3. */
  public static double meanWait(int servers, double arrivalRate, double meanService) {
    double offeredLoad = arrivalRate * meanService;
    return waitProbability(servers, offeredLoad) * meanService / (servers - offeredLoad);
  }

  /**
   * Returns the share of arrivals in M/M/c whose service starts within a time. Shortle et al.,
   * section 3.3.
   */
  public static double serviceLevel(
      int servers, double arrivalRate, double meanService, double within) {
    double offeredLoad = arrivalRate * meanService;
    return 1
        - waitProbability(servers, offeredLoad)
            * Math.exp(-(servers - offeredLoad) * within / meanService);
  }

  /**
   * Returns the share of arrivals that wait, if they give up after an exponential patience (Erlang
   * A). Shortle et al., section 3.10.2.
   */
  public static double waitProbability(
      int servers, double arrivalRate, double meanService, double meanPatience) {
    return impatient(servers, arrivalRate, meanService, meanPatience).found().tail(servers - 1);
  }

  /**
   * Returns the share of arrivals that give up, after an exponential patience (Erlang A). Shortle
   * et al., section 3.10.2.
   */
  public static double abandonProbability(
      int servers, double arrivalRate, double meanService, double meanPatience) {
    return impatient(servers, arrivalRate, meanService, meanPatience).abandonProbability();
  }

  private static MarkovianQueue impatient(
      int servers, double arrivalRate, double meanService, double meanPatience) {
    return new MarkovianQueue(
        QueueModel.builder()
            .arrivals(Exponential.withRate(arrivalRate))
            .service(Exponential.withMean(meanService))
            .patience(Exponential.withMean(meanPatience))
            .servers(servers)
            .build());
  }
}
