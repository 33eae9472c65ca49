package io.sojourn.testkit;

import io.sojourn.random.Complex;
import io.sojourn.random.PhaseForm;
import io.sojourn.random.RandomVariable;
import io.sojourn.random.Sampler;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Checks that all the methods of a {@link RandomVariable} describe one law. Different solvers use
 * different ones: formulas take moments and transforms, chains take phases, and simulations draw.
 */
public final class LawContract {
  private static final double[] LEVELS = {
    0.001, 0.01, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.99, 0.999
  };
  private static final double ROUNDING = 1e-9;
  private static final double INTEGRATION = 1e-6;
  private static final int DRAWS = 50_000;

  /** By Dvoretzky, Kiefer and Wolfowitz, one right sampler in a million strays further. */
  private static final double STRAY = Math.sqrt(Math.log(2 / 1e-6) / (2 * DRAWS));

  private final RandomVariable law;
  private final Expect expect;

  private LawContract(RandomVariable law) {
    this.law = law;
    this.expect = new Expect("the law " + law);
  }

  /**
   * Checks the cdf against the tail and the quantiles; the first three moments, the variance and
   * the transform against integrals of the density, to six digits; the phases against the
   * transform; and 50,000 draws against the cdf. Infinite moments are taken on trust.
   */
  public static void check(RandomVariable law) {
    LawContract contract = new LawContract(law);
    contract.checkQuantiles();
    Quadrature quadrature = new Quadrature(law, contract.expect);
    contract.checkMoments(quadrature);
    if (law.support().low() >= 0 && law.support().high() > 0) {
      double rate = 1 / Math.max(law.quantile(0.9), Double.isFinite(law.mean()) ? law.mean() : 0);
      contract.checkTransform(quadrature, rate);
      law.phases().ifPresent(phases -> contract.checkPhases(phases, rate));
    }
    contract.checkSampler();
  }

  private void checkQuantiles() {
    for (double level : LEVELS) {
      double x = law.quantile(level);
      String what = "quantile(" + level + ") is " + x;
      expect.that(law.support().contains(x), what + ", outside its support");
      expect.that(
          law.cdf(x) >= level - INTEGRATION && law.cdf(x) - law.mass(x) <= level + INTEGRATION,
          what + ", but the cdf there is " + law.cdf(x));
      expect.close("tail(" + x + ")", law.tail(x), "1 - cdf", 1 - law.cdf(x), ROUNDING);
    }
  }

  private void checkMoments(Quadrature quadrature) {
    expect.close("the total probability", quadrature.mean(x -> 1), "a law", 1, INTEGRATION);
    for (int order : new int[] {1, 2, 3}) {
      if (!Double.isInfinite(law.moment(order))) {
        expect.close(
            "moment(" + order + ")",
            law.moment(order),
            "integration",
            quadrature.mean(x -> Math.pow(x, order)),
            INTEGRATION * quadrature.mean(x -> Math.pow(Math.abs(x), order)));
      }
    }
    double mean = law.mean();
    expect.close(
        "the mean",
        mean,
        "moment(1)",
        law.moment(1),
        Double.isFinite(mean) ? ROUNDING * Math.abs(mean) : 0);
    if (!Double.isInfinite(law.moment(2))) {
      double variance = quadrature.mean(x -> (x - mean) * (x - mean));
      expect.close(
          "the variance",
          law.variance(),
          "integration",
          variance,
          INTEGRATION * variance + 1e-15 * mean * mean);
    }
  }

  private void checkTransform(Quadrature quadrature, double rate) {
    for (double frequency : new double[] {0, 2 * rate}) {
      Complex s = new Complex(rate, frequency);
      Complex given = law.laplace(s);
      expect.close(
          "the real part of the transform at " + s,
          given.real(),
          "integration",
          quadrature.mean(x -> s.times(-x).exp().real()),
          INTEGRATION);
      expect.close(
          "the imaginary part of the transform at " + s,
          given.imaginary(),
          "integration",
          quadrature.mean(x -> s.times(-x).exp().imaginary()),
          INTEGRATION);
    }
    expect.close(
        "the real transform at " + rate,
        law.laplace(rate),
        "the complex one",
        law.laplace(Complex.of(rate)).real(),
        INTEGRATION);
  }

  /** With start a and generator T, the transform is 1 - s a (sI - T)^-1 1. */
  private void checkPhases(PhaseForm phases, double s) {
    int size = phases.size();
    RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(size);
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        matrix.addToEntry(from, to, -phases.rate(from, to) / s);
      }
    }
    RealVector times =
        new LUDecomposition(matrix).getSolver().solve(new ArrayRealVector(size, 1.0));
    double transform =
        1 - IntStream.range(0, size).mapToDouble(i -> phases.initial(i) * times.getEntry(i)).sum();
    expect.close("the transform at " + s, law.laplace(s), "its phase form", transform, INTEGRATION);
  }

  private void checkSampler() {
    double[] draws = new double[DRAWS];
    law.sampler(new SplittableRandom(1)).fill(draws);
    Sampler again = law.sampler(new SplittableRandom(1));
    for (int i = 0; i < 100; i++) {
      expect.close("draw " + (i + 1), draws[i], "`next` on the same stream", again.next(), 0);
    }
    expect.that(
        DoubleStream.of(draws).allMatch(law.support()::contains), "its sampler leaves its support");
    for (double level : LEVELS) {
      double x = law.quantile(level);
      double share = DoubleStream.of(draws).filter(draw -> draw <= x).count() / (double) DRAWS;
      expect.close("cdf(" + x + ")", law.cdf(x), "its sampler", share, STRAY);
    }
  }
}
