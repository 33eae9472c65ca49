package io.sojourn.exact.compiler.time;

import io.sojourn.exact.compiler.size.Effort;
import io.sojourn.solver.DeclinedException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;

/**
 * Integrates Kolmogorov's forward equations p' = p Q(t) with the adaptive Runge-Kutta method of
 * Dormand and Prince, and with them the exposure to each pace. Shortle et al., section 9.1.2.
 */
final class Integration implements Flight {
  /** About the error that is left in a probability. */
  static final double ERROR = 1e-15;

  private static final double RELATIVE_ERROR = 1e-11;

  /** So many steps at least, so that none strides over a peak in a rate. */
  private static final int FEWEST_STEPS = 256;

  /** A step takes 12 sets of slopes, and is stable only for about 6 events of the fastest rate. */
  private static final double SLOPES_PER_EVENT = 2;

  private static final int RATE_SAMPLES = 8;

  private final TimedChain chain;
  private final Effort effort;
  private final double span;
  private final int[] counts;
  private final int moves;

  /** Prepares for flights within so much time in all. */
  Integration(TimedChain chain, double span, Effort effort) {
    this.chain = chain;
    this.effort = effort;
    this.span = span;
    counts =
        IntStream.range(0, chain.size())
            .map(position -> position < chain.firstState() ? 0 : chain.state(position).count(0))
            .toArray();
    moves = chain.moves();
    double fastest =
        IntStream.range(0, RATE_SAMPLES)
            .mapToDouble(i -> chain.fastest(span * (i + 0.5) / RATE_SAMPLES))
            .average()
            .orElseThrow();
    effort.foresee(SLOPES_PER_EVENT * fastest * span * cost(chain.size()));
  }

  /** Returns about how many operations one set of slopes takes. */
  private double cost(int dimension) {
    return 4.0 * moves + 15.0 * dimension + 500;
  }

  @Override
  public double[] over(double[] law, double from, double to, Optional<Exposure> exposure) {
    int size = law.length;
    double[] values = Arrays.copyOf(law, exposure.isPresent() ? size * (chain.parts() + 1) : size);
    try {
      new DormandPrince853Integrator(
              1e-15, Math.min(1, span / FEWEST_STEPS / (to - from)), ERROR, RELATIVE_ERROR)
          .integrate(new Forward(values.length, from, to - from), 0, values, 1, values);
    } catch (MathIllegalArgumentException stepTooSmall) {
      throw new DeclinedException("finds rates that change too abruptly to integrate");
    }
    Arrays.setAll(values, i -> Math.max(0, values[i]));
    for (int i = size; i < values.length; i++) {
      exposure.orElseThrow().add(i / size - 1, i % size, values[i] * (to - from));
    }
    return Arrays.copyOf(values, size);
  }

  /**
   * The equations on a clock that runs from 0 to 1. The entries beyond the law are the exposures.
   */
  private final class Forward implements FirstOrderDifferentialEquations {
    private final int dimension;
    private final double start;
    private final double duration;

    Forward(int dimension, double start, double duration) {
      this.dimension = dimension;
      this.start = start;
      this.duration = duration;
    }

    @Override
    public int getDimension() {
      return dimension;
    }

    @Override
    public void computeDerivatives(double share, double[] values, double[] slopes) {
      effort.multiply(cost(dimension));
      // A rate may jump at either end, and only its values in between count.
      double time = start + duration * Math.max(1e-10, Math.min(1 - 1e-10, share));
      double[] factors = new double[chain.parts()];
      int known = -1;
      Arrays.fill(slopes, 0);
      for (int position = chain.firstState(); position < counts.length; position++) {
        double probability = values[position];
        if (probability != 0
            && known != counts[position]
            && (known < 0 || chain.hasPacesInCount())) {
          int count = counts[position];
          Arrays.setAll(factors, part -> chain.factor(part, count, time));
          known = count;
        }
        for (TimedChain.Edge edge : chain.edges(position)) {
          double flow = probability * edge.rate() * factors[edge.part()] * duration;
          slopes[position] -= flow;
          slopes[edge.to()] += flow;
        }
        for (int part = 0; dimension > counts.length && part < factors.length; part++) {
          slopes[(part + 1) * counts.length + position] = probability * factors[part];
        }
      }
    }
  }
}
