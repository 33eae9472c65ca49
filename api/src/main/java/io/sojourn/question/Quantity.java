package io.sojourn.question;

import io.sojourn.expression.Expression;
import io.sojourn.expression.Operator;
import java.util.List;
import java.util.Optional;

/**
 * A random quantity of a model, such as the wait.
 *
 * @param label the quantity in plain words and small letters
 * @param meanName the measure that stands for its mean, such as {@code Wq}
 * @param scope what stands in square brackets
 */
public record Quantity(
    String name, String label, Dimension dimension, Optional<String> meanName, List<String> scope) {
  /** Copies the list. */
  public Quantity {
    scope = List.copyOf(scope);
  }

  /** Declares a quantity. */
  public static Quantity named(String name, String label, Dimension dimension) {
    return new Quantity(name, label, dimension, Optional.empty(), List.of());
  }

  /** Returns this quantity with a name for its mean. */
  public Quantity withMeanNamed(String symbol) {
    return new Quantity(name, label, dimension, Optional.of(symbol), scope);
  }

  /** Returns this quantity for one class, one station, or a class at a station. */
  public Quantity of(String... where) {
    return new Quantity(name, label, dimension, meanName, List.of(where));
  }

  /** Returns the quantity as it stands in an expression. */
  public Expression.Name expression() {
    return new Expression.Name(name, scope);
  }

  /** Asks for the mean. */
  public Statistic mean() {
    return Statistic.mean(expression());
  }

  /** Asks for the variance. */
  public Statistic variance() {
    return new Statistic(Statistic.Type.VARIANCE, expression(), 0, Epoch.OVERALL);
  }

  /** Asks for the smallest value that the quantity stays within with this probability. */
  public Statistic quantile(double level) {
    return new Statistic(Statistic.Type.QUANTILE, expression(), level, Epoch.OVERALL);
  }

  /** Asks for the probability of being greater than a value. */
  public Statistic above(double value) {
    return compared(Operator.GREATER, value);
  }

  /** Asks for the probability of being at most a value. */
  public Statistic atMost(double value) {
    return compared(Operator.AT_MOST, value);
  }

  /** Asks for the probability of being equal to a value. */
  public Statistic equalTo(double value) {
    return compared(Operator.EQUAL, value);
  }

  private Statistic compared(Operator comparison, double value) {
    return Statistic.probability(
        Expression.apply(comparison, expression(), Expression.number(value)));
  }
}
