package io.sojourn.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sojourn.question.Query;
import io.sojourn.question.Vocabulary;
import io.sojourn.queue.QueueMeasures;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultTest {
  private static Answer of(String text, Answer wait, Answer number) {
    Vocabulary vocabulary = QueueMeasures.VOCABULARY;
    return Result.of(
            vocabulary.resolve(Query.of(text)),
            vocabulary,
            Map.of(QueueMeasures.WQ, wait, QueueMeasures.L, number),
            true)
        .orElseThrow()
        .answer();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2 * Wq + L | UPPER_BOUND
      L - Wq | LOWER_BOUND
      1 / Wq | LOWER_BOUND
      Wq^2 | UPPER_BOUND
      (Wq - 2.5)^2 | APPROXIMATION
      sin(Wq) | APPROXIMATION
      3 * L | EXACT
      """)
  void aBoundSurvivesOnlyMonotoneOperations(String text, Kind kind) {
    assertThat(of(text, Answer.of(3, Kind.UPPER_BOUND, "a"), Answer.of(5, Kind.EXACT, "b")).kind())
        .isEqualTo(kind);
  }

  @Test
  void correlatedEstimatesCancelInADifference() {
    Jackknife first = new Jackknife(new double[] {2, 3, 4}, 4.3);
    Jackknife second = new Jackknife(new double[] {4.1, 5, 5.9}, 4.3);
    Answer wait = Answer.estimate(3, first.halfWidth(), "s").with(first);
    Answer number = Answer.estimate(5, second.halfWidth(), "s").with(second);
    // The differences are 2.1, 2 and 1.9, whose jackknife variance is 0.02 * 2 / 3.
    assertThat(of("L - Wq", wait, number).halfWidth())
        .isCloseTo(4.3 * Math.sqrt(0.04 / 3), within(1e-12));
  }

  @Test
  void estimatesWithoutReplicationsAddTheirWidths() {
    assertThat(
            of("L - 2 * Wq", Answer.estimate(3, 0.1, "s"), Answer.estimate(5, 0.3, "s"))
                .halfWidth())
        .isCloseTo(0.5, within(1e-12));
  }

  @Test
  void anApproximationWeakensAnEstimate() {
    assertThat(
            of("L + Wq", Answer.estimate(3, 0.1, "s"), Answer.of(5, Kind.APPROXIMATION, "a"))
                .kind())
        .isEqualTo(Kind.APPROXIMATION);
  }
}
