package io.sojourn.exact.loss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sojourn.Sojourn;
import io.sojourn.distributions.Deterministic;
import io.sojourn.distributions.Exponential;
import io.sojourn.distributions.Poisson;
import io.sojourn.exact.networks.LossNetworks;
import io.sojourn.loss.CallClass;
import io.sojourn.loss.LossNetworkModel;
import io.sojourn.model.Model;
import io.sojourn.model.Problem;
import io.sojourn.random.ArrivalProcess;
import io.sojourn.random.Rate;
import io.sojourn.result.Answer;
import io.sojourn.solver.Options;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LossNetworkTest {
  /** Its states (x, y) are (0, 0), (1, 0), (2, 0) and (0, 1), with the weights 1, 1, 1/2 and 2. */
  private static final LossNetworkModel SMALL =
      LossNetworkModel.builder()
          .link("u", 2)
          .link("v", 5)
          .addClass(CallClass.of("x", Poisson.process(1), Deterministic.of(1), Map.of("u", 1)))
          .addClass(
              CallClass.of(
                  "y", Poisson.process(4), Exponential.withMean(0.5), Map.of("u", 2, "v", 1)))
          .build();

  private static double value(Model model, String method, String query) {
    return Sojourn.solve(Problem.of(model).ask(query), Options.DEFAULT.withMethod(method))
        .get(query)
        .value();
  }

  @Test
  void bothMethodsMatchTheStatesListedOneByOne() {
    for (String method : List.of("kaufman-roberts", "product-form")) {
      assertThat(value(SMALL, method, "p_block[x]")).isCloseTo(2.5 / 4.5, within(1e-14));
      assertThat(value(SMALL, method, "P(n[x] = 2)")).isCloseTo(0.5 / 4.5, within(1e-14));
      assertThat(value(SMALL, method, "P(busy[u] = 2 and busy[v] = 0)"))
          .isCloseTo(0.5 / 4.5, within(1e-14));
    }
  }

  @Test
  void theConstantCanBeSummedOrSampled() {
    assertThat(LossNetworks.logNormalizingConstant(SMALL)).isCloseTo(Math.log(4.5), within(1e-14));
    Answer sampled =
        LossNetworks.sampleLogNormalizingConstant(SMALL, 20_000, new SplittableRandom(1));
    assertThat(sampled.value()).isCloseTo(Math.log(4.5), within(3 * sampled.halfWidth()));
    assertThat(sampled.halfWidth()).isLessThan(0.05);
  }

  @Test
  void oneClassOnAWideLinkIsErlangB() {
    for (double load : new double[] {17_000, 20_000}) {
      LossNetworkModel link =
          LossNetworkModel.builder()
              .link("u", 20_000)
              .addClass(
                  CallClass.of("x", Poisson.process(load), Deterministic.of(1), Map.of("u", 1)))
              .build();
      assertThat(
              value(link, "kaufman-roberts", "p_block")
                  / io.sojourn.exact.Erlang.lossProbability(20_000, load))
          .isCloseTo(1, within(1e-9));
    }
  }

  /** Engset: a caller finds the other two of three sources, with the weights 1, 2 and 1. */
  @Test
  void aRateInNGivesEngsetsFormula() {
    ArrivalProcess sources = new ArrivalProcess.Varying(Exponential.withMean(1), Rate.of("3 - n"));
    LossNetworkModel link =
        LossNetworkModel.builder()
            .link("u", 2)
            .addClass(CallClass.of("x", sources, Deterministic.of(1), Map.of("u", 1)))
            .build();
    assertThat(value(link, "product-form", "p_block")).isCloseTo(0.25, within(1e-14));
  }
}
