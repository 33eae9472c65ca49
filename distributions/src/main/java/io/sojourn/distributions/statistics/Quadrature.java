package io.sojourn.distributions.statistics;

import io.sojourn.solver.Cancellation;
import java.util.Collection;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Adaptive Gauss-Legendre integration: the panel whose halves disagree most with it is halved next.
 */
public final class Quadrature {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(9);
  private static final double AIM = 1e-11;
  private static final double ACCEPTED = 3e-9;
  private static final int MOST_SPLITS = 600;

  private Quadrature() {}

  private record Panel(double from, double to, double left, double right, double error) {}

  /**
   * Integrates from the least cut to the greatest. Cut wherever the integrand jumps, and near any
   * feature that is narrow beside the whole.
   *
   * @return NaN if the error stays above 3e-9 of the integral of the absolute value
   */
  public static double integrate(DoubleUnaryOperator integrand, double... cuts) {
    double[] sorted = DoubleStream.of(cuts).distinct().sorted().toArray();
    PriorityQueue<Panel> panels =
        new PriorityQueue<>(Comparator.comparingDouble(Panel::error).reversed());
    for (int i = 1; i < sorted.length; i++) {
      panels.add(
          panel(integrand, sorted[i - 1], sorted[i], rule(integrand, sorted[i - 1], sorted[i])));
    }
    for (int splits = 0; splits < MOST_SPLITS && relativeError(panels) > AIM; splits++) {
      Cancellation.check();
      Panel worst = panels.remove();
      double middle = (worst.from + worst.to) / 2;
      panels.add(panel(integrand, worst.from, middle, worst.left));
      panels.add(panel(integrand, middle, worst.to, worst.right));
    }
    return relativeError(panels) <= ACCEPTED
        ? panels.stream().mapToDouble(panel -> panel.left + panel.right).sum()
        : Double.NaN;
  }

  private static double relativeError(Collection<Panel> panels) {
    double error = 0;
    double size = Double.MIN_NORMAL;
    for (Panel panel : panels) {
      error += panel.error;
      size += Math.abs(panel.left) + Math.abs(panel.right);
    }
    return error / size;
  }

  private static Panel panel(DoubleUnaryOperator integrand, double from, double to, double whole) {
    double left = rule(integrand, from, (from + to) / 2);
    double right = rule(integrand, (from + to) / 2, to);
    return new Panel(from, to, left, right, Math.abs(left + right - whole));
  }

  private static double rule(DoubleUnaryOperator integrand, double from, double to) {
    double half = (to - from) / 2;
    return half * RULE.integrate(u -> integrand.applyAsDouble(from + half + half * u));
  }
}
