package io.sojourn.distributions.fit;

import io.sojourn.random.RandomVariable;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A law fitted to a sample, with how well it fits. */
public final class FittedLaw {
  private final Family.Member fit;
  private final Zeros zeros;
  private final double logLikelihood;
  private final Supplier<List<TestOfFit>> testing;
  private @Nullable List<TestOfFit> tests;

  FittedLaw(
      Family.Member fit, Zeros zeros, double logLikelihood, Supplier<List<TestOfFit>> testing) {
    this.fit = fit;
    this.zeros = zeros;
    this.logLikelihood = logLikelihood + zeros.logLikelihood();
    this.testing = testing;
  }

  /**
   * Returns the kind of law: "gamma", or "intermittent poisson". An atom at 0 beside a continuous
   * law does not change it.
   */
  public String family() {
    return fit.family().name();
  }

  /** Returns the law. */
  public RandomVariable law() {
    return zeros.mixedWith(fit.law());
  }

  /** Returns how the parameters were chosen. */
  public Estimator estimator() {
    return fit.estimator();
  }

  /** Returns the number of parameters that were taken from the sample. */
  public int parameters() {
    return fit.freedom() + (zeros.count() > 0 ? 1 : 0);
  }

  /** Returns the logarithm of the sample's likelihood. */
  public double logLikelihood() {
    return logLikelihood;
  }

  /** Returns Akaike's criterion. Less is better, and a difference below 2 means little. */
  public double aic() {
    return 2 * parameters() - 2 * logLikelihood;
  }

  /**
   * Returns those tests that the sample is large enough for. They allow for the fitted parameters,
   * and are run when first wanted.
   */
  public synchronized List<TestOfFit> tests() {
    if (tests == null) {
      tests = testing.get();
    }
    return tests;
  }

  /** Tells whether the tests together reject the law at the 5% level, which they share equally. */
  public boolean isRejected() {
    return tests().stream().anyMatch(test -> test.pValue() * tests().size() < TestOfFit.LEVEL);
  }

  /**
   * Returns the law's keys as a model file has them. A value is a string, a double, a list or a
   * further map.
   */
  public Map<String, Object> spec() {
    return spec("");
  }

  /**
   * Returns those keys with each duration and rate as text in a unit such as "s"; as a bare number
   * if it is empty.
   */
  public Map<String, Object> spec(String unit) {
    return written().plain(unit, digits());
  }

  /**
   * Returns the law on one line, to paste into a model file: {@code {distribution: gamma, mean: 6
   * s, scv: 0.5}}. The unit may be empty.
   */
  public String toYaml(String unit) {
    return Written.yaml(written(), unit, digits());
  }

  /** A law that is narrow beside its mean needs more digits to stay in its place. */
  private int digits() {
    return 6 + (int) Math.max(0, Math.min(9, -Math.log10(fit.law().scv()) / 2));
  }

  private Written written() {
    return zeros.mixedWith(fit.family().written().apply(fit.parameters()));
  }

  @Override
  public String toString() {
    return toYaml("");
  }
}
