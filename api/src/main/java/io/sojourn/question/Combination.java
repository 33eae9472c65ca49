package io.sojourn.question;

import io.sojourn.expression.Expression;
import io.sojourn.expression.Formula;
import io.sojourn.expression.Range;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * A query broken into its questions, and the arithmetic that joins their answers.
 *
 * @param text the key of its result
 * @param arithmetic an expression whose names are the positions in {@code parts}: 0, 1, ...
 */
public record Combination(String text, List<Question> parts, Expression arithmetic) {
  /** Copies the list. */
  public Combination {
    parts = List.copyOf(parts);
  }

  /** Returns the question, if the query is nothing but one. */
  public Optional<Question> single() {
    return arithmetic instanceof Expression.Name ? Optional.of(parts.get(0)) : Optional.empty();
  }

  /** Returns the arithmetic as a function of the values of the parts, in order. */
  public Formula formula() {
    return arithmetic.compile(name -> Integer.parseInt(name.name()));
  }

  /** Returns a range that holds the value while each part stays in its own range. */
  public Range range(IntFunction<Range> rangeOfPart) {
    return arithmetic.range(name -> rangeOfPart.apply(Integer.parseInt(name.name())));
  }
}
