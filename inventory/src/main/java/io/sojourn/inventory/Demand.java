package io.sojourn.inventory;

import io.sojourn.distributions.Discrete;
import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import io.sojourn.random.RandomVariable;
import java.util.List;

/**
 * What customers ask for. It also decides the review: periodic for amounts per period, continuous
 * for a stream of customers.
 */
public sealed interface Demand {
  /**
   * Returns the law of one period's or one customer's demand; for a history, that of its values.
   */
  RandomVariable size();

  /** Returns the number of periods or customers per time unit. */
  default double rate() {
    return 1;
  }

  /** Returns the mean demand per time unit. */
  default double mean() {
    return rate() * size().mean();
  }

  /**
   * Independent amounts, one in each period. A normal law is taken as it is, but a negative draw
   * counts as 0.
   */
  record PerPeriod(RandomVariable size) implements Demand {
    /** Checks the law. */
    public PerPeriod {
      check(size);
    }
  }

  /** Customers who come as a Poisson process, and each ask for an independent amount. */
  record Customers(double rate, RandomVariable size) implements Demand {
    /** Checks the rate and the law. */
    public Customers {
      ModelException.check(
          rate > 0 && Double.isFinite(rate),
          "rate",
          () -> "the demand's `rate` is " + Words.number(rate) + ". Give a positive rate.");
      check(size);
    }
  }

  /** Recorded amounts, one for each period, to be replayed. */
  record History(List<Double> amounts) implements Demand {
    /** Checks the amounts. */
    public History {
      amounts = List.copyOf(amounts);
      if (amounts.isEmpty()) {
        throw new ModelException("the demand history is empty. Give at least one period.");
      }
      for (int i = 0; i < amounts.size(); i++) {
        if (!(amounts.get(i) >= 0 && amounts.get(i) < 1e15)) {
          throw new ModelException(
              "the demand of period "
                  + (i + 1)
                  + " is "
                  + Words.number(amounts.get(i))
                  + ". Give 0 or more, and less than 1e15.");
        }
      }
    }

    @Override
    public double mean() {
      return amounts.stream().mapToDouble(amount -> amount).sum() / amounts.size();
    }

    @Override
    public RandomVariable size() {
      return Discrete.empirical(amounts.stream().mapToDouble(amount -> amount).toArray());
    }
  }

  private static void check(RandomVariable size) {
    boolean normal = size.support().low() == Double.NEGATIVE_INFINITY && size.mean() > 0;
    if (size.support().low() < 0 && !normal) {
      throw new ModelException(
          "the demand (" + size + ") can be negative. Give a law of amounts from 0 on.");
    }
    if (!(size.mean() < 1e15)) {
      throw new ModelException(
          "the demand ("
              + size
              + ") has the mean "
              + Words.number(size.mean())
              + ". Give a law with a mean below 1e15.");
    }
  }
}
