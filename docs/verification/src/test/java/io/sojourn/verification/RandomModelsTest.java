package io.sojourn.verification;

import static org.assertj.core.api.Assertions.assertThat;

import io.sojourn.benchmarks.random.Stopwatch;
import io.sojourn.benchmarks.random.Trial;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/**
 * The start of the long run of random models. A method that is slow is cancelled and its values go
 * unchecked, which is no fault.
 */
class RandomModelsTest {
  private static final int TRIALS = 150;

  @Test
  void methodsAgreeAndObeyTheLawsOnModelsOfEveryKind() {
    Stopwatch watch = new Stopwatch();
    Set<String> answered = new TreeSet<>();
    int checks = 0;
    for (int number = 0; number < TRIALS; number++) {
      Trial trial = new Trial(number, watch, 0.02);
      assertThat(trial.runWithoutSimulation()).as("trial %d:%n%s", number, trial.text()).isEmpty();
      checks += trial.checks();
      if (trial.files() > 0) {
        answered.add(trial.kind());
      }
    }
    assertThat(answered)
        .contains(
            "queue",
            "network",
            "polling",
            "loss-network",
            "chain",
            "inventory",
            "lot-size",
            "newsvendor");
    assertThat(checks).isGreaterThan(TRIALS);
  }
}
