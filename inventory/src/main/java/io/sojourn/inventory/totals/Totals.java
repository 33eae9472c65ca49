package io.sojourn.inventory.totals;

import io.sojourn.distributions.ErlangLaw;
import io.sojourn.distributions.Gamma;
import io.sojourn.distributions.General;
import io.sojourn.distributions.Normal;
import io.sojourn.distributions.Sum;
import io.sojourn.distributions.statistics.LawStatistics;
import io.sojourn.expression.Expression;
import io.sojourn.expression.Operator;
import io.sojourn.question.Statistic;
import io.sojourn.random.RandomVariable;
import io.sojourn.solver.DeclinedException;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The loss functions of any law: closed forms for the normal, gamma and Poisson families, and
 * numerical ones for the rest.
 */
public final class Totals {
  private Totals() {}

  /** Returns the loss functions of a law. */
  public static Total of(RandomVariable law) {
    if (Katz.includes(law)) {
      return new Katz(law);
    }
    return hasClosedForm(law) ? sum(law, 1) : new Integrated(law);
  }

  /** Tells whether sums of a law have loss functions in closed form. */
  public static boolean hasClosedForm(RandomVariable law) {
    return law instanceof Normal
        || law instanceof Gamma
        || law instanceof ErlangLaw
        || law.isExponential()
        || (law instanceof General && !law.isConstant());
  }

  /** Returns the loss functions of the sum of so many independent draws. */
  public static Total sum(RandomVariable law, int count) {
    if (count == 0) {
      return new Nothing();
    }
    if (law instanceof Normal) {
      return new Bell(count * law.mean(), Math.sqrt(count * law.variance()));
    }
    if (hasClosedForm(law)) {
      return new Skewed(count / law.scv(), law.mean() * law.scv());
    }
    if (count > 2) {
      throw new DeclinedException(
          "adds up continuous demand over more than two periods only if it is normal or gamma");
    }
    return new Integrated(count == 1 ? law : Sum.of(law, law));
  }

  private record Nothing() implements Total {
    @Override
    public double mean() {
      return 0;
    }

    @Override
    public double tail(double y) {
      return y < 0 ? 1 : 0;
    }

    @Override
    public double excess(double y) {
      return Math.max(0, -y);
    }

    @Override
    public double summedExcess(double y) {
      return excess(y) * excess(y) / 2;
    }
  }

  private record Bell(double mean, double sd) implements Total {
    private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);

    @Override
    public double tail(double y) {
      return STANDARD.survivalProbability((y - mean) / sd);
    }

    @Override
    public double excess(double y) {
      return Math.max(0, sd * STANDARD.density((y - mean) / sd) - (y - mean) * tail(y));
    }

    @Override
    public double summedExcess(double y) {
      return (sd * sd * tail(y) - (y - mean) * excess(y)) / 2;
    }
  }

  /** A gamma law, for which E(X; X &gt; y) is the mean times the tail of the next shape. */
  private record Skewed(double shape, double scale) implements Total {
    @Override
    public double mean() {
      return shape * scale;
    }

    @Override
    public double tail(double y) {
      return tail(shape, y);
    }

    @Override
    public double excess(double y) {
      return Math.max(0, mean() * tail(shape + 1, y) - y * tail(y));
    }

    @Override
    public double summedExcess(double y) {
      return ((mean() + scale - y) * excess(y) + scale * y * tail(y)) / 2;
    }

    private double tail(double order, double y) {
      return y <= 0 ? 1 : Gamma.withShapeAndScale(order, scale).tail(y);
    }
  }

  private record Integrated(RandomVariable law) implements Total {
    @Override
    public double mean() {
      return law.mean();
    }

    @Override
    public double tail(double y) {
      return law.tail(y);
    }

    @Override
    public double excess(double y) {
      return y <= law.support().low() ? mean() - y : moment(y, 1);
    }

    @Override
    public double summedExcess(double y) {
      return moment(y, 2) / 2;
    }

    private double moment(double y, int power) {
      Expression beyond =
          Expression.apply(
              Operator.MAX,
              Expression.apply(Operator.SUBTRACT, Expression.name("x"), Expression.number(y)),
              Expression.number(0));
      double value =
          LawStatistics.answer(
                  Statistic.mean(
                      power == 1
                          ? beyond
                          : Expression.apply(Operator.POWER, beyond, Expression.number(power))),
                  law)
              .orElse(Double.NaN);
      if (!Double.isFinite(value)) {
        throw new DeclinedException("cannot integrate the demand's tail closely enough");
      }
      return value;
    }
  }
}
