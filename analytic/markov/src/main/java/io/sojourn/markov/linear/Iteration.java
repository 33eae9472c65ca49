package io.sojourn.markov.linear;

import io.sojourn.solver.DeclinedException;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The stationary law by repeated sweeps over the balance equations. Shortle et al., section 9.1.1.
 *
 * <p>In a stiff chain successive iterates agree long before they are right. So two runs start far
 * apart, and end only when they agree with each other in every probability.
 */
public enum Iteration {
  /** Steps of the uniformized chain. */
  POWER("power iteration"),
  /** Each state is balanced against the last sweep. */
  JACOBI("Jacobi iteration"),
  /** Each state is balanced against the newest values. */
  GAUSS_SEIDEL("Gauss-Seidel iteration");

  /** A sweep goes only this share of the way, so that no chain makes it go round in circles. */
  private static final double DAMPING = 0.95;

  private static final double TOLERANCE = 1e-10;
  private static final double RARE = 1e-18;
  private static final int SWEEPS_PER_TEST = 16;
  private static final int MOST_SWEEPS = 2_000_000;

  private final String title;

  Iteration(String title) {
    this.title = title;
  }

  /** Solves an irreducible chain. */
  public Balance solve(Rates rates, Allowance allowance) {
    int size = rates.size();
    Rates in = rates.transposed();
    double[] divisors = rates.totals.clone();
    if (this == POWER) {
      Arrays.fill(divisors, rates.fastest());
    }
    double[] even = Dense.normalize(IntStream.range(0, size).mapToDouble(state -> 1).toArray());
    double[] skewed =
        Dense.normalize(
            IntStream.range(0, size).mapToDouble(state -> Math.pow(state + 1.0, -2)).toArray());
    Supplier<String> failure = () -> "does not settle on " + size + " states in the time allowed";
    for (int sweeps = SWEEPS_PER_TEST; sweeps <= MOST_SWEEPS; sweeps += SWEEPS_PER_TEST) {
      allowance.require(2.0 * sweeps * (rates.moves() + size), failure);
      double[] before = even.clone();
      for (int i = 0; i < SWEEPS_PER_TEST && size > 1; i++) {
        sweep(in, rates.totals, divisors, even);
        sweep(in, rates.totals, divisors, skewed);
      }
      double error =
          Math.max(
              distance(Dense.normalize(even), Dense.normalize(skewed)), distance(even, before));
      if (error <= TOLERANCE) {
        return new Balance(even, title + " (" + sweeps + " sweeps)", error);
      }
    }
    throw new DeclinedException(failure.get());
  }

  private void sweep(Rates in, double[] totals, double[] divisors, double[] law) {
    double[] known = this == GAUSS_SEIDEL ? law : law.clone();
    for (int state = 0; state < law.length; state++) {
      double inflow = 0;
      for (int move = in.first[state]; move < in.first[state + 1]; move++) {
        inflow += known[in.targets[move]] * in.rates[move];
      }
      double step = DAMPING / divisors[state];
      double value = (1 - step * totals[state]) * law[state] + step * inflow;
      law[state] = value < 1e-280 ? 0 : value;
    }
  }

  private static double distance(double[] one, double[] other) {
    double largest = 0;
    for (int i = 0; i < one.length; i++) {
      largest = Math.max(largest, Math.abs(one[i] - other[i]) / (one[i] + RARE));
    }
    return largest;
  }
}
