package io.sojourn.markov.engine;

import io.sojourn.markov.linear.Dense;
import io.sojourn.markov.linear.Rates;
import io.sojourn.solver.DeclinedException;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;

/**
 * The law of a continuous chain in time, by integrating Kolmogorov's forward equations p' = p Q
 * with the adaptive Runge-Kutta method of Dormand and Prince. Shortle et al., section 9.1.2.
 *
 * <p>It allows rates that change with time. Its steps are no longer than about 3 over the fastest
 * rate, so it declines stiff chains. Each step's error is held below 1e-12.
 */
public final class RungeKutta {
  private static final double TOLERANCE = 1e-12;

  private RungeKutta() {}

  /** Returns the law at a time, from the law at time 0. */
  public static double[] at(Chain chain, double[] initial, double time, Budget budget) {
    return at(chain, now -> chain, initial, 0, time, budget);
  }

  /**
   * Returns the law at one time from that at an earlier one.
   *
   * @param chainAt the chain at each time, made by {@link Chain#withRules}
   */
  public static double[] at(
      Chain chain,
      DoubleFunction<Chain> chainAt,
      double[] initial,
      double from,
      double to,
      Budget budget) {
    return integrate(chain, chainAt, chain.checked(initial).clone(), from, to, budget);
  }

  /**
   * Like {@link #at}, for the mean share of the time between the two that is spent in each state.
   */
  public static double[] average(
      Chain chain,
      DoubleFunction<Chain> chainAt,
      double[] initial,
      double from,
      double to,
      Budget budget) {
    int size = chain.size();
    double[] both =
        integrate(
            chain, chainAt, Arrays.copyOf(chain.checked(initial), 2 * size), from, to, budget);
    return to == from ? initial.clone() : Arrays.copyOfRange(both, size, 2 * size);
  }

  private static double[] integrate(
      Chain chain,
      DoubleFunction<Chain> chainAt,
      double[] values,
      double from,
      double to,
      Budget budget) {
    if (to == from) {
      return values;
    }
    Supplier<String> tooStiff =
        () -> "would need too many steps, as the chain is fast beside the time asked";
    double work = chain.moves() + 20.0 * values.length + 200;
    budget
        .allowance()
        .require(2 * chainAt.apply(from).rates().fastest() * (to - from) * work, tooStiff);
    DoubleConsumer meter = budget.allowance().meter(tooStiff);
    Forward equations =
        new Forward(
            values.length,
            to - from,
            share -> {
              Chain now = chainAt.apply(from + share * (to - from));
              meter.accept(now.equals(chain) ? work : 20 * work);
              return now.rates();
            });
    try {
      new DormandPrince853Integrator(1e-15, 1.0 / 16, TOLERANCE * 1e-3, TOLERANCE)
          .integrate(equations, 0, values, 1, values);
    } catch (MathIllegalArgumentException stepTooSmall) {
      throw new DeclinedException("finds rates that change too abruptly to integrate");
    }
    Dense.flush(values);
    return values;
  }

  /** The equations on a clock that runs from 0 to 1. Entries beyond the law integrate it. */
  private record Forward(int dimension, double duration, DoubleFunction<Rates> ratesAt)
      implements FirstOrderDifferentialEquations {
    @Override
    public int getDimension() {
      return dimension;
    }

    @Override
    public void computeDerivatives(double share, double[] values, double[] slopes) {
      Rates rates = ratesAt.apply(share);
      double[] law = Arrays.copyOf(values, rates.size());
      for (int state = 0; state < law.length; state++) {
        slopes[state] = -law[state] * rates.total(state) * duration;
      }
      rates.addInflow(law, duration, slopes);
      System.arraycopy(law, 0, slopes, law.length, dimension - law.length);
    }
  }
}
