package io.sojourn.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sojourn.Sojourn;
import io.sojourn.error.ModelException;
import io.sojourn.formats.ModelFiles;
import io.sojourn.model.Problem;
import io.sojourn.result.Answer;
import io.sojourn.solver.Monitor;
import io.sojourn.solver.Options;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Past a limit comes a refusal that names it, and a cancelled method stops. */
class LimitsTest {
  private static final String QUEUE = "model: queue\narrivals: {rate: 1}\n";

  @Test
  void tooManyValuesAreRefused() {
    assertThatThrownBy(
            () -> ModelFiles.load(QUEUE + "service: {sequence: [" + "1,".repeat(1_000_000) + "1]}"))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("a million values");
  }

  @Test
  void tooManyParametersAreRefused() {
    String parameters =
        IntStream.rangeClosed(0, 1000)
            .mapToObj(i -> "p" + i + ": 1")
            .collect(Collectors.joining(", ", "parameters: {", "}"));
    assertThatThrownBy(() -> ModelFiles.load(QUEUE + "service: 0.5\n" + parameters).problem())
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("1000 parameters");
  }

  @Test
  void aMethodDeclinesWhatIsBeyondItsMemory() {
    Problem problem = ModelFiles.load(QUEUE + "service: 0.5\nservers: 2e9").problem();
    assertThatThrownBy(() -> Sojourn.solve(problem, Options.DEFAULT.withMethod("crommelin")))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("five million points");
  }

  /** Of four who are served at once, the first waits for three arrivals and the last for none. */
  @ParameterizedTest
  @CsvSource({"start_at: 4, Wq, 1.5", "servers: 2, W, 1e-9"})
  void aLoadNearZeroIsNoLimitToASimulation(String key, String measure, double expected) {
    Problem problem =
        ModelFiles.load(QUEUE + "service: {mean: 1e-9}\n" + key).problem().ask(measure);
    assertThat(
            Sojourn.solve(problem, Options.DEFAULT.withMethod("simulation")).get(measure).value())
        .isCloseTo(expected, withinPercentage(3));
  }

  @Test
  void aSimulationDeclinesMoreUnitsThanItCanFollow() {
    Problem problem =
        ModelFiles.load("{model: queue, arrivals: 1e10, service: 0.5, population: 2e9}").problem();
    assertThatThrownBy(() -> Sojourn.solve(problem, Options.DEFAULT.withMethod("simulation")))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("customers at once");
  }

  @Test
  void aServerNeverSeenIdleHasAnIntervalThatHoldsItsUtilization() {
    Problem problem =
        ModelFiles.load(
                QUEUE
                    + "service: {mean: 4}\ncapacity: 12\nsimulation: {replications: 4, warm_up: 200, length: 2000}\nask: [utilization]")
            .problem();
    Answer estimate =
        Sojourn.solve(problem, Options.DEFAULT.withMethod("simulation")).get("utilization");
    // M/M/1/K is empty with the chance (rho - 1) / (rho^(K + 1) - 1).
    assertThat(estimate.interval().contains(1 - 3 / (Math.pow(4, 13) - 1)))
        .as("%s", estimate)
        .isTrue();
  }

  @Test
  void anInversionNoticesThatItIsCancelled() {
    Problem problem =
        ModelFiles.load(QUEUE + "service: 0.5\nask: [P(busy_period > 1.2)]").problem();
    Monitor impatient =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertThatThrownBy(
            () ->
                Sojourn.solve(
                    problem,
                    Options.DEFAULT
                        .withMethod("transform-inversion")
                        .with(Monitor.class, impatient)))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("was cancelled");
  }
}
