package io.sojourn.textbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;

/** Compares a chapter's results with known values. */
public final class Worksheets {
  private Worksheets() {}

  /** Asserts that the sheet has these values in order, to about six digits. */
  public static void assertValues(Worksheet sheet, double... expected) {
    List<Map.Entry<String, Double>> lines = List.copyOf(sheet.lines().entrySet());
    assertThat(lines).hasSize(expected.length);
    for (int i = 0; i < expected.length; i++) {
      assertThat(lines.get(i).getValue())
          .as(lines.get(i).getKey())
          .isCloseTo(expected[i], within(5e-6 * expected[i]));
      assertThat(sheet.toString()).contains(lines.get(i).getKey());
    }
  }
}
