package io.sojourn.reports.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.sojourn.expression.Context;
import io.sojourn.expression.Unit;
import io.sojourn.question.Dimension;
import io.sojourn.queue.QueueMeasures;
import io.sojourn.result.Answer;
import io.sojourn.result.Kind;
import io.sojourn.result.Remarks;
import io.sojourn.result.Result;
import io.sojourn.result.Results;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ResultsTextTest {
  private static Result line(String text, String label, double value, boolean asked) {
    return new Result(text, label, Dimension.DURATION, Answer.of(value, Kind.EXACT, "m"), asked);
  }

  private static String text(List<Result> lines) {
    return ResultsText.of(
        new Results(
            lines,
            Map.of(),
            Remarks.ofWarnings(List.of()),
            QueueMeasures.VOCABULARY,
            Context.NONE.withUnit(Unit.S)),
        Style.PLAIN);
  }

  @Test
  void scopedMeasuresFormAGrid() {
    assertThat(
            text(
                List.of(
                    line("W", "Time", 3, true),
                    line("W[cpu]", "Time", 1, true),
                    line("Wq[cpu]", "Wait", 0.5, true),
                    line("W[\"disk 1\"]", "Time", 2, true))))
        .isEqualTo(
            """
              Time  W  3 s  exact  m

                      W (s)  Wq (s)
              cpu         1     0.5
              disk 1      2
              Wq: Wait. Each value: exact, by m.
            """);
  }

  @Test
  void aLongGridKeepsItsEndsAndWhatWasAsked() {
    String text =
        text(
            IntStream.rangeClosed(1, 5000)
                .mapToObj(k -> line("W[" + k + "]", "Time", k, k == 777))
                .toList());
    assertThat(text)
        .contains("\n  1 ", "\n  777 ", "\n  5000 ", "4969 of 5000 rows are left out")
        .doesNotContain("778");
  }

  @Test
  void aWideGridIsCutIntoBlocks() {
    String text =
        text(
            IntStream.range(0, 60)
                .mapToObj(i -> line("measure" + i / 2 + "[" + i % 2 + "]", "M", i, true))
                .toList());
    assertThat(text.lines()).allMatch(line -> line.length() <= 100);
    assertThat(text).contains("measure0 (s)", "measure29 (s)");
  }

  @Test
  void controlCharactersAreSpeltOut() {
    assertThat(text(List.of(line("a\033[2J\rb", "c\u009b", 1, true))))
        .contains("a\\u001b[2J\\u000db", "c\\u009b")
        .doesNotContain("\033", "\r");
  }
}
