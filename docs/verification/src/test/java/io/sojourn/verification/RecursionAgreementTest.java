package io.sojourn.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sojourn.Sojourn;
import io.sojourn.distributions.DiscreteUniform;
import io.sojourn.distributions.Poisson;
import io.sojourn.model.Problem;
import io.sojourn.model.SimulationSettings;
import io.sojourn.question.Query;
import io.sojourn.recursion.Draw;
import io.sojourn.recursion.RecursionModel;
import io.sojourn.result.Answer;
import io.sojourn.result.Results;
import io.sojourn.solver.Options;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Random recursions, solved as chains and simulated. Three half-widths are six standard errors. */
class RecursionAgreementTest {
  private static final SimulationSettings SETTINGS = SimulationSettings.DEFAULT.withPrecision(0.03);

  @Test
  void theChainAndTheSimulationAgree() {
    SplittableRandom random = new SplittableRandom(7);
    for (int trial = 0; trial < 9; trial++) {
      RecursionModel model = draw(random, trial % 3 == 0);
      Problem problem =
          Problem.of(model)
              .with(SETTINGS.withSeed(trial))
              .ask("E(L)", "var(L)", "P(L = 0)", "E(d * a)", "at(4, E(L + c))");
      Results exact = Sojourn.solve(problem, Options.DEFAULT.withMethod("markov-chain"));
      Results simulated =
          Sojourn.solve(problem, Options.DEFAULT.withMethod("simulation").withThreads(1));
      for (Query query : problem.queries()) {
        Answer estimate = simulated.get(query);
        assertThat(estimate.value())
            .as("%s of %s", query, model.steps())
            .isCloseTo(exact.get(query).value(), within(3 * estimate.halfWidth()));
      }
    }
  }

  private static RecursionModel draw(SplittableRandom random, boolean finite) {
    double unit = List.of(1.0, 0.1, 0.25).get(random.nextInt(3));
    int capacity = random.nextInt(3, 7);
    RecursionModel.Builder model =
        RecursionModel.builder()
            .state("L", unit * random.nextInt(4))
            .draw("a", Poisson.withMean(capacity * random.nextDouble(0.4, 0.7)).affine(unit, 0))
            .draw(
                "usual",
                random.nextBoolean()
                    ? Draw.cycle(capacity + 1, capacity, capacity - 1)
                    : Draw.from(DiscreteUniform.between(capacity - 2, capacity + 2)))
            .step("c = " + unit + " * (usual + (L >= " + random.nextInt(1, 5) + " * " + unit + "))")
            .step(
                random.nextBoolean() ? "d = min(L + a, c)" : "d = min(L + " + unit + ", L + a, c)")
            .step(random.nextBoolean() ? "L = L + a - d" : "L = min(L + a - d, 7 * " + unit + ")");
    return (finite ? model.horizon(random.nextInt(5, 30)) : model).build();
  }
}
