package io.sojourn.markov;

import io.sojourn.expression.Expression;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** One sort of move. Its assignments happen at once, so each sees the state before the move. */
public final class Rule {
  private final Expression condition;
  private final Expression weight;
  private final Map<String, Expression> assignments;

  private Rule(Expression condition, Expression weight, Map<String, Expression> assignments) {
    this.condition = condition;
    this.weight = weight;
    this.assignments = assignments;
  }

  /**
   * Returns a rule that always applies, at a rate or with a probability, and changes nothing yet.
   */
  public static Rule at(double weight) {
    return at(Expression.number(weight));
  }

  /** Like {@link #at(double)}, for an expression in the variables: {@code "2 * min(n, 3)"}. */
  public static Rule at(String weight) {
    return at(Expression.parse(weight));
  }

  /** Like {@link #at(String)}, for an expression that is already parsed. */
  public static Rule at(Expression weight) {
    return new Rule(Expression.number(1), weight, Map.of());
  }

  /** Returns this rule for the states that meet a condition. */
  public Rule when(String test) {
    return when(Expression.parse(test));
  }

  /** Like {@link #when(String)}, for a condition that is already parsed. */
  public Rule when(Expression test) {
    return new Rule(test, weight, assignments);
  }

  /** Returns this rule with one more assignment. */
  public Rule set(String variable, String value) {
    return set(variable, Expression.parse(value));
  }

  /** Like {@link #set(String, String)}, for a value that is already parsed. */
  public Rule set(String variable, Expression value) {
    Map<String, Expression> more = new LinkedHashMap<>(assignments);
    more.put(variable, value);
    return new Rule(condition, weight, Collections.unmodifiableMap(more));
  }

  /** Returns the condition; 1 if the rule always applies. */
  public Expression condition() {
    return condition;
  }

  /** Returns the rate, or in discrete time the probability. */
  public Expression weight() {
    return weight;
  }

  /** Returns the new value of each variable that the rule sets. */
  public Map<String, Expression> assignments() {
    return assignments;
  }

  @Override
  public String toString() {
    return "when " + condition + ", at " + weight + ", set " + assignments;
  }
}
