package io.sojourn.textbook.ledder;

import static io.sojourn.textbook.Worksheets.assertValues;

import org.junit.jupiter.api.Test;

class ChaptersTest {
  /** At load 0.8 the wait is 4 (1 + scv). */
  @Test
  void theWaitGrowsWithTheVariance() {
    assertValues(Chapter1.work(), 4, 6, 8);
  }

  /** Poisson probabilities with the means 2 and 4. */
  @Test
  void countsAndTimesAgreeWithPlainArithmetic() {
    assertValues(Chapter2.work(), Math.exp(-2), 0.25, 5 * Math.exp(-4));
  }

  /** The states have the weights 4, 4, 2 and 1. */
  @Test
  void theRateDiagramGivesTheShares() {
    assertValues(Chapter3.work(), 1 / 11.0, 11 / 20.0);
  }

  /** Erlang C is 4/5, 32/45 and 288/445. */
  @Test
  void poolingShortensTheWait() {
    assertValues(Chapter4.work(), 4, 32 / 45.0 / 0.4, 288 / 445.0 / 0.6);
  }

  /** Pollaczek and Khintchine at load 0.6; no arrival during a service has the chance 1 / 1.3². */
  @Test
  void twoPhasesFitAndGiveTheQueue() {
    assertValues(Chapter5.work(), 2, 1.275, 0.4 * 0.69);
  }

  /** The model's stay is exponential with mean 2; the recorded stays are 2, 3 and 3. */
  @Test
  void squaredStaysAgreeWithPlainArithmetic() {
    assertValues(Chapter6.work(), 4, 22 / 3.0);
  }

  /** Equation (7.14); then L of M/M/1 less that of M/M/2. */
  @Test
  void theOptimumHasItsClosedForm() {
    assertValues(Chapter7.work(), 0.8 + Math.sqrt(0.2), 4 - 20 / 21.0);
  }
}
