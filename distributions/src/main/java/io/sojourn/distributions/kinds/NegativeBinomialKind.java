package io.sojourn.distributions.kinds;

import io.sojourn.distributions.NegativeBinomial;
import io.sojourn.distributions.Poisson;
import io.sojourn.expression.Operator;
import io.sojourn.random.RandomVariable;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import io.sojourn.spec.Moments;
import java.util.List;

/** Reads {@code distribution: negative-binomial}. */
public final class NegativeBinomialKind extends LawKind {
  /** Creates the kind. */
  public NegativeBinomialKind() {
    super("negative-binomial", "A count from 0 on whose variance is above its mean.");
  }

  @Override
  public List<Key> keys() {
    return Moments.MEAN_AND_SPREAD;
  }

  @Override
  public RandomVariable read(Field law) {
    law.find("mean").ifPresent(LawKind::pure);
    double mean = Moments.mean(law);
    return Operator.same(mean, variance(law))
        ? Poisson.withMean(mean)
        : NegativeBinomial.withMeanAndVariance(mean, variance(law));
  }
}
