package io.sojourn.distributions;

import io.sojourn.expression.Range;
import io.sojourn.random.Complex;
import io.sojourn.random.PhaseForm;
import io.sojourn.random.RandomVariable;
import io.sojourn.random.Sampler;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** A special case of another law, with a name and parameters of its own. */
abstract class Renamed extends Parametric {
  private final RandomVariable law;

  Renamed(RandomVariable law) {
    this.law = law;
  }

  final RandomVariable law() {
    return law;
  }

  @Override
  List<?> parameters() {
    return List.of(law);
  }

  @Override
  public double cdf(double x) {
    return law.cdf(x);
  }

  @Override
  public double tail(double x) {
    return law.tail(x);
  }

  @Override
  public double density(double x) {
    return law.density(x);
  }

  @Override
  public double mass(double x) {
    return law.mass(x);
  }

  @Override
  public double nextAtom(double x) {
    return law.nextAtom(x);
  }

  @Override
  public boolean isDiscrete() {
    return law.isDiscrete();
  }

  @Override
  public double moment(int order) {
    return law.moment(order);
  }

  @Override
  public double mean() {
    return law.mean();
  }

  @Override
  public double variance() {
    return law.variance();
  }

  @Override
  public double scv() {
    return law.scv();
  }

  @Override
  public Range support() {
    return law.support();
  }

  @Override
  public double quantile(double p) {
    return law.quantile(p);
  }

  @Override
  public Complex laplace(Complex s) {
    return law.laplace(s);
  }

  @Override
  public Optional<PhaseForm> phases() {
    return law.phases();
  }

  @Override
  public Sampler sampler(RandomGenerator random) {
    return law.sampler(random);
  }

  @Override
  double[] bends() {
    return bendsOf(law);
  }
}
