package io.sojourn.reports.data;

import static org.assertj.core.api.Assertions.assertThat;

import io.sojourn.result.Answer;
import io.sojourn.result.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;

class DataFormatsTest {
  @Test
  void aFormulaStaysTextButANegativeNumberStaysANumber() {
    assertThat(Csv.of(List.of(List.of("=1+1", "+a", "-L", "@x", "\t=1", -1.5, 3.0, "a,\"b\""))))
        .isEqualTo("'=1+1,'+a,'-L,'@x,' =1,-1.5,3,\"a,\"\"b\"\"\"\n");
  }

  @Test
  void jsonKeepsEveryDigitAndSpellsInfinity() {
    assertThat(
            Json.line(
                Json.object(
                    "a", 0.1 + 0.2, "b", Double.POSITIVE_INFINITY, "c", List.of(1, true, "é\033"))))
        .isEqualTo(
            "{\"a\":0.30000000000000004,\"b\":\"Infinity\",\"c\":[1,true,\"\\u00E9\\u001B\"]}\n");
  }

  @Test
  void onlyAnEstimateHasAHalfWidth() {
    assertThat(ResultsJson.of(Answer.estimate(0, 0.25, "simulation")))
        .containsEntry("half_width", 0.25);
    assertThat(ResultsJson.of(Answer.of(1, Kind.EXACT, "m")))
        .containsOnlyKeys("value", "kind", "method");
  }
}
