package io.sojourn.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sojourn.formats.ModelFiles;
import io.sojourn.result.Answer;
import io.sojourn.result.Kind;
import io.sojourn.solver.Comparison;
import io.sojourn.solver.Options;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Models at the edges of the methods. Each row of the table says where its value comes from. */
class HardModelsTest {
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/hard-models.txt", delimiter = '|', quoteCharacter = '`')
  void everyMethodButTheSimulationRespectsTheKnownValue(
      String source, String model, String asked, double value) {
    Comparison comparison =
        Comparison.of(
            ModelFiles.load(model).problem().ask(asked),
            Options.DEFAULT.withThreads(1),
            solver ->
                solver.kind() != Kind.ESTIMATE
                    && !Set.of("power", "jacobi", "gauss-seidel").contains(solver.name()));
    assertThat(comparison.faults()).isEmpty();
    Answer best =
        comparison.rows().stream()
            .filter(row -> row.best().text().equals(asked))
            .findFirst()
            .orElseThrow()
            .best()
            .answer();
    assertThat(best.kind()).isEqualTo(Kind.EXACT);
    assertThat(best.value()).as(source).isCloseTo(value, within(1e-7 * Math.abs(value)));
  }
}
