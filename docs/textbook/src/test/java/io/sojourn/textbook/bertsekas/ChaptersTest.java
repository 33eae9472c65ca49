package io.sojourn.textbook.bertsekas;

import static io.sojourn.textbook.Worksheets.assertValues;

import org.junit.jupiter.api.Test;

class ChaptersTest {
  /** Equations (3.56) to (3.59), and example 3.15. */
  @Test
  void linksHaveTheDelaysOfTheBook() {
    assertValues(Chapter3.work(), 1.75, 6, 7, 1 + 7 / 9.0, 1);
  }
}
