package io.sojourn.distributions.fit;

import io.sojourn.random.RandomVariable;
import java.util.function.Function;

/**
 * Laws indexed by parameters that may be any real numbers, so that a search needs no bounds.
 *
 * @param settled how many further parameters were chosen from the sample: whole numbers, and ends
 *     of the support
 * @param law throws a {@link ModelException} for absurd parameters
 * @param written gives the keys of that law
 */
record Family(
    String name,
    int settled,
    Function<double[], RandomVariable> law,
    Function<double[], Written> written) {
  /** Returns a family with nothing left to choose. */
  static Family fixed(String name, int settled, RandomVariable law, Written written) {
    return new Family(name, settled, none -> law, none -> written);
  }

  Member likeliest(double... parameters) {
    return new Member(this, parameters, Estimator.LIKELIHOOD);
  }

  Member byMoments(double... parameters) {
    return new Member(this, parameters, Estimator.MOMENTS);
  }

  /** Searches for the likeliest member, from a start. */
  Member search(Tally data, double... start) {
    return likeliest(
        Search.maximum(parameters -> likeliest(parameters).logLikelihood(data), start));
  }

  /** One law of a family. */
  record Member(Family family, double[] parameters, Estimator estimator) {
    RandomVariable law() {
      return family.law.apply(parameters);
    }

    int freedom() {
      return parameters.length + family.settled;
    }

    /** Returns negative infinity if the parameters make no law. */
    double logLikelihood(Tally data) {
      try {
        double value = data.logLikelihood(law());
        return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
      } catch (IllegalArgumentException | ArithmeticException absurd) {
        return Double.NEGATIVE_INFINITY;
      }
    }
  }
}
