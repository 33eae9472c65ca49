package io.sojourn.optimization.staffing;

import io.sojourn.error.ModelException;
import io.sojourn.error.Words;

/**
 * A kind of shift. It may start in any interval that lets it end within the day.
 *
 * @param pattern a sign for each interval: {@code +} works and {@code -} rests
 * @param cost of one such shift
 */
public record Shift(String name, String pattern, double cost) {
  /** Checks the pattern and the cost. */
  public Shift {
    ModelException.check(
        pattern.contains("+") && pattern.chars().allMatch(sign -> sign == '+' || sign == '-'),
        "pattern",
        () ->
            "the pattern is `"
                + pattern
                + "`. Write + for each interval of work and - for each of rest, as in \"++-++\".");
    ModelException.check(
        cost >= 0 && Double.isFinite(cost),
        "cost",
        () -> "the shift's `cost` is " + Words.number(cost) + ". Give 0 or more.");
  }

  /** Tells whether the shift works so many intervals after its start. */
  public boolean works(int offset) {
    return offset >= 0 && offset < pattern.length() && pattern.charAt(offset) == '+';
  }
}
