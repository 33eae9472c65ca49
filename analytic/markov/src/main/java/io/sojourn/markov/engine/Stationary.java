package io.sojourn.markov.engine;

import io.sojourn.markov.linear.Balance;
import io.sojourn.markov.linear.Dense;
import io.sojourn.markov.linear.Iteration;
import io.sojourn.markov.linear.LongRun;
import io.sojourn.markov.linear.Rates;
import java.util.function.Function;

/**
 * The long-run shares of time in the states of a finite chain, discrete or continuous. For a
 * periodic or reducible chain they are averages over time and over the paths from its start.
 * Shortle et al., sections 2.3.2, 2.4.3 and 9.1.1.
 */
public final class Stationary {
  private Stationary() {}

  /**
   * Solves by elimination without subtractions, or by iteration where that would fill the matrix.
   */
  public static Solution of(Chain chain, Budget budget) {
    return solve(chain, rates -> Balance.of(rates, budget.allowance()));
  }

  /** Solves by stepping through the uniformized chain. */
  public static Solution power(Chain chain, Budget budget) {
    return solve(chain, rates -> Iteration.POWER.solve(rates, budget.allowance()));
  }

  /** Solves by Jacobi's iteration. */
  public static Solution jacobi(Chain chain, Budget budget) {
    return solve(chain, rates -> Iteration.JACOBI.solve(rates, budget.allowance()));
  }

  /** Solves by the Gauss-Seidel iteration. */
  public static Solution gaussSeidel(Chain chain, Budget budget) {
    return solve(chain, rates -> Iteration.GAUSS_SEIDEL.solve(rates, budget.allowance()));
  }

  private static Solution solve(Chain chain, Function<Rates, Balance> method) {
    Balance balance = LongRun.from(chain.rates(), Dense.normalize(chain.initial()), method);
    return new Solution(chain.law(balance.law()), balance.method(), chain.size(), balance.error());
  }
}
