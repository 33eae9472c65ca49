package io.sojourn.textbook.mm1type;

import static io.sojourn.textbook.Worksheets.assertValues;

import org.junit.jupiter.api.Test;

class ChaptersTest {
  /** The stay is 4, as in M/M/1, plus a setup of 2. */
  @Test
  void threeMethodsGiveOneMean() {
    assertValues(Chapter5.work(), 4.5, 4.5, 4.5);
  }
}
