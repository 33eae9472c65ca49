package io.sojourn.distributions.fit;

import io.sojourn.distributions.Deterministic;
import io.sojourn.distributions.Mixture;
import io.sojourn.random.RandomVariable;
import java.util.List;

/** An atom at 0 beside a continuous law: so many zeros among a total. */
record Zeros(int count, int total) {
  static final Zeros NONE = new Zeros(0, 1);

  private double[] shares() {
    return new double[] {(double) count / total, (double) (total - count) / total};
  }

  double logLikelihood() {
    return count == 0 ? 0 : count * Math.log(shares()[0]) + (total - count) * Math.log(shares()[1]);
  }

  RandomVariable mixedWith(RandomVariable law) {
    return count == 0 ? law : Mixture.of(shares(), List.of(Deterministic.of(0), law));
  }

  Written mixedWith(Written law) {
    return count == 0
        ? law
        : Written.of("mixture").withProbabilities(shares()).with("of", List.of(0.0, law));
  }
}
