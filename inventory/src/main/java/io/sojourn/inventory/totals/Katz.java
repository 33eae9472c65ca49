package io.sojourn.inventory.totals;

import io.sojourn.distributions.Binomial;
import io.sojourn.distributions.Geometric;
import io.sojourn.distributions.NegativeBinomial;
import io.sojourn.distributions.Poisson;
import io.sojourn.random.RandomVariable;
import io.sojourn.solver.DeclinedException;

/**
 * A Poisson, binomial or negative binomial count. Their masses share one recurrence, by which E(X -
 * mean; X &gt; k) is P(X = k) times (mean + k · (variance / mean - 1)).
 */
record Katz(RandomVariable law) implements Total {
  static boolean includes(RandomVariable law) {
    return !law.isConstant()
        && (law instanceof Poisson
            || law instanceof Binomial
            || law instanceof NegativeBinomial
            || law instanceof Geometric);
  }

  @Override
  public double mean() {
    return law.mean();
  }

  @Override
  public double tail(double y) {
    return law.tail(y);
  }

  @Override
  public double excess(double y) {
    return Math.max(0, (mean() - y) * tail(y) + beyond(Math.floor(y)));
  }

  @Override
  public double surplus(double y) {
    return Math.max(0, (y - mean()) * law.cdf(y) + beyond(Math.floor(y)));
  }

  @Override
  public double summedExcess(double y) {
    throw new DeclinedException("sums the loss function of a count only from its table");
  }

  private double beyond(double k) {
    // A geometric count may start at 1.
    double start = law.support().low();
    double own = mean() - start;
    return law.mass(k) * (own + (k - start) * (law.variance() / own - 1));
  }
}
