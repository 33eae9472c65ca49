package io.sojourn.distributions.statistics;

import io.sojourn.distributions.integration.Panels;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Adaptive integration, by the Gauss-Legendre rule on each of some {@link Panels}. */
public final class Quadrature {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(9);
  private static final double AIM = 1e-11;
  private static final double ACCEPTED = 3e-9;
  private static final int MOST_SPLITS = 600;

  private Quadrature() {}

  /**
   * Integrates from the least cut to the greatest. Cut wherever the integrand jumps, and near any
   * feature that is narrow beside the whole.
   *
   * @return NaN if the error stays above 3e-9 of the integral of the absolute value
   */
  public static double integrate(DoubleUnaryOperator integrand, double... cuts) {
    Panels panels =
        new Panels(
            (from, to) -> rule(integrand, from, to), DoubleStream.of(cuts).sorted().toArray());
    panels.refine(AIM, Double.MIN_NORMAL, MOST_SPLITS);
    return panels.error() / (Double.MIN_NORMAL + panels.size()) <= ACCEPTED
        ? panels.sum()
        : Double.NaN;
  }

  private static double rule(DoubleUnaryOperator integrand, double from, double to) {
    double half = (to - from) / 2;
    return half * RULE.integrate(u -> integrand.applyAsDouble(from + half + half * u));
  }
}
