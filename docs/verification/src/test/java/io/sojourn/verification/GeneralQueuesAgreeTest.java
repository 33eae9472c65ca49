package io.sojourn.verification;

import static org.assertj.core.api.Assertions.assertThat;

import io.sojourn.model.Problem;
import io.sojourn.result.Kind;
import io.sojourn.solver.Comparison;
import io.sojourn.solver.Options;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The exact methods for general queues against each other and against the simulator, on seeded
 * random models.
 */
class GeneralQueuesAgreeTest {
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("models", RandomGeneralQueues.SHAPES));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyMethodThatAppliesGivesTheSameAnswers(int seed) {
    Problem problem = new RandomGeneralQueues(seed).problem(8000);
    Comparison comparison = Comparison.of(problem, Options.DEFAULT.withThreads(1));
    assertThat(comparison.faults()).as(problem.model().summary()).isEmpty();
    assertThat(comparison.rows())
        .as("exact values that another method confirms")
        .anyMatch(
            row ->
                row.best().answer().kind() == Kind.EXACT
                    && row.cells().stream()
                        .anyMatch(cell -> cell.verdict() == Comparison.Verdict.AGREES));
  }
}
