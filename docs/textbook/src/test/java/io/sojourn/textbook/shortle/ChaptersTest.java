package io.sojourn.textbook.shortle;

import static io.sojourn.textbook.Worksheets.assertValues;

import org.junit.jupiter.api.Test;

class ChaptersTest {
  /** Example 1.6 and table 1.6. */
  @Test
  void bookkeepingGivesThePrintedFigures() {
    assertValues(Chapter1.work(), 26.25, 29.0 / 12, 56.0 / 29);
  }

  /** Twelve parties times E(Y) and E(Y²); then the balance 0.4 p = 0.2 (1 - p). */
  @Test
  void countsAndChainsAgreeWithPlainArithmetic() {
    assertValues(Chapter2.work(), 12 * 2.5, 12 * 43 / 6.0, 0.6 * 0.4 + 0.4 * 0.8, 1 / 3.0, 3);
  }

  /** Examples 3.1, 3.2 and 3.7. */
  @Test
  void theSalonAndErlangsFormulasGiveThePrintedFigures() {
    assertValues(Chapter3.work(), 5, 5 / 6.0 * Math.exp(-0.75), 2 / 21.0, 4 / 23.0);
  }

  /** The residual work is 9.375; the loads are 5/6 in all and 5/36 for trims. */
  @Test
  void batchesAndPrioritiesAgreeWithPlainArithmetic() {
    assertValues(Chapter4.work(), 3, 9.375 * 6, 9.375 * 36 / 31, 11, 2);
  }

  /** Two M/M/1 stays; then G(1) / G(2) with the demands 1/2 and 1/4. */
  @Test
  void networksHaveTheirProductForms() {
    assertValues(Chapter5.work(), 1 + 1 / 3.0, 0.75 / (0.25 + 0.125 + 0.0625));
  }

  /** p(1) is p(0) (1 / k - 1), where k is the chance of no arrival during a repair. */
  @Test
  void theRepairShopAgreesWithPlainArithmetic() {
    assertValues(Chapter6.work(), 0.425, (3 / (2 * Math.exp(-0.75) + Math.exp(-1)) - 1) / 6, 1);
  }

  /** The profit is 24 K / (K + 1) - 0.625 K; the 97.5% point of F(120, 120) is 1.432676. */
  @Test
  void designAndEstimateAgreeWithPlainArithmetic() {
    assertValues(Chapter7.work(), 5, 0.75, 0.75 * 1.432676);
  }

  /** The variances are 6 and 2, and the mean gap exceeds the mean service by 3. */
  @Test
  void theBoundAndTheFormulaFlankTheExactWait() {
    assertValues(Chapter8.work(), 8 / 6.0, (6 / 169.0 + 0.02) / 2 * 100 / 3, 0.377189);
  }

  /** The sample is that of section 9.3.2.3; Student's t with 2 degrees of freedom is 4.302653. */
  @Test
  void numericalMethodsMeetTheClosedForms() {
    assertValues(
        Chapter9.work(),
        (1 - Math.exp(-3)) / 3,
        (1 - Math.pow(0.97, 100)) / 3,
        Math.exp(-2),
        0.117389,
        4.302653 / Math.sqrt(3));
  }
}
