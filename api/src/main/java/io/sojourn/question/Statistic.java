package io.sojourn.question;

import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import io.sojourn.expression.Expression;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A mean, variance, probability or quantile of an expression in a model's random quantities.
 *
 * @param subject the expression; for a probability, a condition
 * @param level of a quantile; else 0
 */
public record Statistic(Statistic.Type type, Expression subject, double level, Epoch epoch)
    implements Question {
  /** What is taken of the subject. */
  public enum Type {
    /** {@code E(...)}. */
    MEAN("E"),
    /** {@code var(...)}. */
    VARIANCE("var"),
    /** {@code P(...)}. */
    PROBABILITY("P"),
    /** {@code quantile(..., level)}. */
    QUANTILE("quantile");

    final String function;

    Type(String function) {
      this.function = function;
    }
  }

  /** Checks the level, and that a probability is of a condition. */
  public Statistic {
    if (type == Type.QUANTILE && !(level > 0 && level < 1)) {
      throw new ModelException(
          "a quantile's level is "
              + Words.number(level)
              + ". Give one between 0 and 1, such as 0.95 or 95%.");
    }
    if (type == Type.PROBABILITY
        && !(subject instanceof Expression.Apply apply && apply.operator().isCondition())) {
      throw new ModelException(
          "`P(" + subject + ")` holds no condition. Write one, such as `P(" + subject + " > 0)`.");
    }
  }

  /** Returns the long-run mean of an expression. */
  public static Statistic mean(Expression subject) {
    return new Statistic(Type.MEAN, subject, 0, Epoch.OVERALL);
  }

  /** Returns the long-run probability of a condition. */
  public static Statistic probability(Expression condition) {
    return new Statistic(Type.PROBABILITY, condition, 0, Epoch.OVERALL);
  }

  /**
   * Returns the one quantity that the subject is made of, with its scope; empty if it has several.
   */
  public Optional<Expression.Name> quantity() {
    Set<Expression.Name> names = subject.names();
    return names.size() == 1 ? names.stream().findFirst() : Optional.empty();
  }

  /** Tells whether the subject is made of that quantity alone, in the same scope. */
  public boolean isAbout(Quantity quantity) {
    return quantity().equals(Optional.of(quantity.expression()));
  }

  @Override
  public Statistic of(String... scope) {
    return new Statistic(
        type, subject.replace(name -> Expression.name(name.name(), scope)), level, epoch);
  }

  @Override
  public Statistic when(Epoch time) {
    return new Statistic(type, subject, level, time);
  }

  @Override
  public Expression expression() {
    List<Expression> arguments =
        type == Type.QUANTILE ? List.of(subject, Expression.number(level)) : List.of(subject);
    return epoch.around(new Expression.Call(Expression.name(type.function), arguments));
  }

  @Override
  public String toString() {
    return expression().toString();
  }
}
