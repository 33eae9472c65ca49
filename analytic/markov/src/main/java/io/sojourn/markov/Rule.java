package io.sojourn.markov;

import io.sojourn.expression.Expression;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One sort of move. Its assignments happen at once, so each sees the state before the move.
 *
 * @param weight the rate, or in discrete time the probability
 */
public record Rule(Expression condition, Expression weight, Map<String, Expression> assignments) {
  /** Copies the map. */
  public Rule {
    assignments = Collections.unmodifiableMap(new LinkedHashMap<>(assignments));
  }

  /**
   * Returns a rule that always applies, at a rate or with a probability, and changes nothing yet.
   */
  public static Rule at(double weight) {
    return new Rule(Expression.number(1), Expression.number(weight), Map.of());
  }

  /** Like {@link #at(double)}, for an expression in the variables: {@code "2 * min(n, 3)"}. */
  public static Rule at(String weight) {
    return new Rule(Expression.number(1), Expression.parse(weight), Map.of());
  }

  /** Returns this rule for the states that meet a condition. */
  public Rule when(String test) {
    return new Rule(Expression.parse(test), weight, assignments);
  }

  /** Returns this rule with one more assignment. */
  public Rule set(String variable, String value) {
    Map<String, Expression> more = new LinkedHashMap<>(assignments);
    more.put(variable, Expression.parse(value));
    return new Rule(condition, weight, more);
  }

  /** Returns all the expressions in the rule. */
  public List<Expression> expressions() {
    return Stream.concat(Stream.of(condition, weight), assignments.values().stream()).toList();
  }
}
