package io.sojourn.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sojourn.Sojourn;
import io.sojourn.formats.ModelFiles;
import io.sojourn.model.Problem;
import io.sojourn.question.Query;
import io.sojourn.result.Result;
import io.sojourn.result.Results;
import io.sojourn.solver.Options;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the exact methods for networks, polling systems and loss networks against each other and
 * against the simulator, on seeded random models.
 *
 * <p>Three half-widths from 20 replications raise a false alarm about five times in a million
 * values; some hundreds are compared.
 */
class NetworkMethodsTest {
  private static final int MODELS = 2;

  @Test
  void openProductFormsAgreeWithTheSimulator() {
    check(models -> models.productForm(false, false), "jackson");
  }

  @Test
  void closedProductFormsAgreeWithEachOtherAndTheSimulator() {
    check(models -> models.productForm(true, true), "mva", "convolution");
  }

  @Test
  void closedProductFormsAgreeWithTheirMarkovChain() {
    check(RandomNetworks::firstCome, "mva", "convolution", "markov-chain");
  }

  @Test
  void mixedProductFormsAgreeWithEachOtherAndTheSimulator() {
    check(models -> models.productForm(false, true, true), "mva", "convolution");
  }

  @Test
  void changesOfClassMeanTheSameToEveryMethod() {
    check(models -> models.classChanges(false), "jackson");
    check(models -> models.classChanges(true), "mva", "convolution");
  }

  @Test
  void aStationFedByPoissonStreamsIsAQueue() {
    check(RandomNetworks::poissonFed, "station-as-queue");
  }

  @Test
  void pollingWaitsAgreeWithTheSimulator() {
    check(models -> models.polling("exhaustive", "after-switchover"), "descendant-sets");
    for (String gate : List.of("after-switchover", "before-switchover")) {
      check(models -> models.polling("gated", gate), "descendant-sets");
      check(models -> models.polling("limited", gate), "pseudo-conservation");
    }
  }

  @Test
  void lossNetworksAgreeWithEachOtherAndTheSimulator() {
    check(RandomNetworks::lossNetwork, "kaufman-roberts", "product-form");
  }

  private static void check(Function<RandomNetworks, String> kind, String... exactMethods) {
    for (int seed = 1; seed <= MODELS; seed++) {
      String file =
          kind.apply(new RandomNetworks(seed))
              + "simulation: {seed: "
              + seed
              + ", replications: 20, warm_up: 200, length: 8000}\n";
      Problem problem = ModelFiles.load(file).problem();
      Results exact = solve(problem, exactMethods[0]);
      Stream.concat(Stream.of(exactMethods).skip(1), Stream.of("simulation"))
          .forEach(method -> assertAgree(exact, solve(problem, method), file));
    }
  }

  private static Results solve(Problem problem, String method) {
    return Sojourn.solve(problem, Options.DEFAULT.withMethod(method).withThreads(1));
  }

  /**
   * A forced method gives all that is asked or fails; the usual measures are compared where both
   * give them.
   */
  private static void assertAgree(Results exact, Results other, String file) {
    for (Result line : exact.lines()) {
      double expected = line.answer().value();
      other
          .find(Query.of(line.text()))
          .ifPresent(
              answer ->
                  assertThat(answer.value())
                      .as(line.text() + " by " + answer.method() + " in\n" + file)
                      .isCloseTo(
                          expected,
                          within(3 * answer.halfWidth() + 1e-8 * Math.abs(expected) + 1e-12)));
    }
  }
}
