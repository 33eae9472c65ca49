package io.sojourn.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sojourn.error.ModelException;
import io.sojourn.formats.ModelFiles;
import io.sojourn.model.Problem;
import io.sojourn.model.SimulationSettings;
import io.sojourn.result.Answer;
import io.sojourn.result.Results;
import io.sojourn.solver.Dispatcher;
import io.sojourn.solver.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The compiler and the simulator share no code beyond the model, so a random mix of features on
 * which they agree is evidence for both. The properties {@code mixes}, {@code mixes.from} and
 * {@code mixes.length} make a longer run.
 */
class CompiledChainsAgainstSimulationTest {
  private static final int MIXES = Integer.getInteger("mixes", 12);
  private static final int FIRST_SEED = Integer.getInteger("mixes.from", 0);
  private static final int LENGTH = Integer.getInteger("mixes.length", 5000);

  /** With ten replications, a sound value lies beyond three half-widths once in 12,000 times. */
  private static final double HALF_WIDTHS = 3;

  private static final List<String> OF_A_QUEUE =
      List.of(
          "L",
          "Lq",
          "W",
          "Wq",
          "utilization",
          "throughput",
          "arrival_rate",
          "entry_rate",
          "p_block",
          "p_wait",
          "p_abandon",
          "start_rate",
          "attempt_rate",
          "P(n = 1)",
          "E(nq^2)",
          "E(n_seen)",
          "P(wait > 1)",
          "P(sojourn > 2)",
          "service_level(1)",
          "E(busy_period)",
          "E(2 * wait)",
          "E(2 * sojourn)");
  private static final List<String> OF_A_CLASS =
      List.of(
          "L[a]",
          "Wq[b]",
          "p_wait[b]",
          "throughput[a]",
          "P(wait[b] > 1)",
          "P(sojourn[a] > 1)",
          "E(n_seen[a])");
  private static final List<String> OF_A_NETWORK =
      List.of(
          "L",
          "W",
          "Wq",
          "throughput",
          "entry_rate",
          "p_abandon",
          "L[b]",
          "Wq[a]",
          "W[b]",
          "utilization[b]",
          "throughput[b]",
          "p_block[c]",
          "p_block[b]",
          "p_wait[b]",
          "visits[c]",
          "E(n_seen[b])",
          "P(n[a] = 0 and n[c] = 1)",
          "P(sojourn[b] > 1)");

  @Test
  void mixesOfQueueFeaturesAgree() {
    check(
        MIXES,
        PhaseTypeMixes::queue,
        file ->
            Stream.concat(
                    OF_A_QUEUE.stream(),
                    file.contains("classes") ? OF_A_CLASS.stream() : Stream.empty())
                .toList(),
        exact -> {
          // The durations come from absorbing chains, the rest from the balance equations.
          assertBalanced(exact, "E(2 * sojourn) / 2 * entry_rate", "L");
          assertBalanced(exact, "E(2 * wait) / 2 * entry_rate", "Lq");
          assertBalanced(exact, "arrival_rate * (1 - p_block) * (1 - p_abandon)", "throughput");
        });
  }

  @Test
  void smallNetworksAgree() {
    check(
        MIXES / 3,
        PhaseTypeMixes::network,
        file -> OF_A_NETWORK,
        exact -> assertBalanced(exact, "entry_rate * (1 - p_abandon)", "throughput"));
  }

  private static void check(
      int count,
      Function<PhaseTypeMixes, String> draw,
      Function<String, List<String>> questions,
      Consumer<Results> balances) {
    List<String> faults = new ArrayList<>();
    int compared = 0;
    for (int seed = FIRST_SEED; compared < count && seed < FIRST_SEED + 3 * count; seed++) {
      String file = draw.apply(new PhaseTypeMixes(seed));
      Optional<Problem> problem = read(file, questions.apply(file));
      Optional<Results> exact =
          problem.flatMap(
              asked -> solve(asked, "matrix-geometric").or(() -> solve(asked, "markov-chain")));
      if (exact.isPresent()) {
        SimulationSettings settings =
            SimulationSettings.DEFAULT
                .withSeed(seed)
                .withReplications(10)
                .withWarmUp(300)
                .withLength(LENGTH);
        Results simulated =
            Dispatcher.solveAskedOnly(
                problem.get().with(settings),
                Options.DEFAULT.withThreads(1).withMethod("simulation"));
        List<String> differing =
            questions.apply(file).stream()
                .filter(question -> differ(exact.get().get(question), simulated.get(question)))
                .map(
                    question ->
                        question
                            + ": "
                            + exact.get().get(question)
                            + " and "
                            + simulated.get(question))
                .toList();
        if (!differing.isEmpty()) {
          faults.add("seed " + seed + ": " + file + " " + differing);
        }
        balances.accept(exact.get());
        compared++;
      }
    }
    assertThat(faults).isEmpty();
    assertThat(compared).isEqualTo(count);
  }

  private static boolean differ(Answer exact, Answer estimate) {
    return Math.abs(exact.value() - estimate.value())
        > HALF_WIDTHS * estimate.halfWidth() + 1e-8 * exact.value();
  }

  private static void assertBalanced(Results exact, String one, String other) {
    assertThat(exact.get(one).value())
        .as(one)
        .isCloseTo(exact.get(other).value(), within(1e-8 * exact.get(other).value()));
  }

  /** Returns nothing for a mix that contradicts itself. */
  private static Optional<Problem> read(String file, List<String> questions) {
    try {
      return Optional.of(ModelFiles.load(file).problem().ask(questions.toArray(String[]::new)));
    } catch (ModelException contradiction) {
      return Optional.empty();
    }
  }

  /** Returns nothing for a mix that the method declines or finds overloaded. */
  private static Optional<Results> solve(Problem problem, String method) {
    try {
      return Optional.of(Dispatcher.solveAskedOnly(problem, Options.DEFAULT.withMethod(method)));
    } catch (ModelException declined) {
      return Optional.empty();
    }
  }
}
