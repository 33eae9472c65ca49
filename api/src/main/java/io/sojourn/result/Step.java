package io.sojourn.result;

import io.sojourn.error.Words;

/**
 * One step of a worked solution. A part that a step lacks is empty.
 *
 * @param text what is done or assumed, as a sentence
 * @param formula in symbols, as plain text: {@code Wq = Lq / λ}
 * @param numbers the same with the model's numbers and the result: {@code 2.589 / 0.4 = 6.472}
 * @param source where it is derived: "Shortle et al., section 3.3"
 */
public record Step(String text, String formula, String numbers, String source) {
  /** Returns a step of words alone. */
  public static Step of(String text) {
    return new Step(text, "", "", "");
  }

  /** Returns this step with a formula; each {@code {}} in the pattern takes the next value. */
  public Step formula(String symbols, String pattern, double... values) {
    String filled = pattern;
    for (double value : values) {
      filled = filled.replaceFirst("\\{}", Words.number(value));
    }
    return new Step(text, symbols, filled, source);
  }

  /** Returns this step with the book and section that derive it. */
  public Step from(String book) {
    return new Step(text, formula, numbers, book);
  }
}
