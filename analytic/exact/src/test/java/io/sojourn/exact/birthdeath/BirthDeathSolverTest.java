package io.sojourn.exact.birthdeath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sojourn.Sojourn;
import io.sojourn.distributions.Exponential;
import io.sojourn.distributions.Poisson;
import io.sojourn.error.UnstableException;
import io.sojourn.model.Problem;
import io.sojourn.queue.Balking;
import io.sojourn.queue.QueueModel;
import io.sojourn.queue.Service;
import io.sojourn.random.ArrivalProcess;
import io.sojourn.random.Rate;
import io.sojourn.solver.Options;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BirthDeathSolverTest {
  private static final Options ALONE = Options.DEFAULT.withMethod("birth-death");

  private static QueueModel.Builder queue(double arrivalRate) {
    return QueueModel.builder()
        .arrivals(Poisson.process(arrivalRate))
        .service(Exponential.withRate(1));
  }

  private static QueueModel.Builder paced(String arrivals, String service) {
    return QueueModel.builder()
        .arrivals(new ArrivalProcess.Varying(Exponential.withMean(1), Rate.of(arrivals)))
        .service(new Service.Paced(Exponential.withMean(1), Rate.of(service)));
  }

  private static double value(QueueModel.Builder queue, String text) {
    return Sojourn.solve(Problem.of(queue.build()).ask(text), ALONE).get(text).value();
  }

  @Test
  void farTailsKeepTheirDigits() {
    assertThat(value(queue(0.5), "P(n >= 400)"))
        .isCloseTo(Math.pow(0.5, 400), withinPercentage(1e-10));
    assertThat(value(queue(0.5), "P(sojourn > 500)"))
        .isCloseTo(Math.exp(-250), withinPercentage(1e-8));
    assertThat(value(queue(0.5), "P(workload > 500)"))
        .isCloseTo(0.5 * Math.exp(-250), withinPercentage(1e-10));
  }

  @Test
  void crossesAValleyDeeperThanADouble() {
    // The weights fall by 1e-1000 and then rise by 1e2000, so nearly all mass is at 300.
    assertThat(value(paced("if(n < 100, 1e-10, 1e10)", "1").capacity(300), "L"))
        .isCloseTo(300, within(1e-9));
  }

  @Test
  void sizesThatAreNeverLeftDownwardCutOffTheOnesBelow() {
    assertThat(value(paced("1", "if(n <= 3, 0, 2)"), "L")).isCloseTo(3 + 1, within(1e-12));
  }

  @Test
  void refusesRatesThatGrowFasterThanTheService() {
    assertThatThrownBy(() -> value(paced("1 + 1.5 * n", "n + 1"), "L"))
        .isInstanceOf(UnstableException.class);
  }

  @Test
  void aHugeRoomAtALoadOfOneIsFilledEvenly() {
    double room = 1e9;
    Map.of(
            "L",
            room / 2,
            "var(n)",
            room * (room + 2) / 12,
            "p_block",
            1 / (room + 1),
            "Wq",
            (room - 1) / 2,
            "P(sojourn > 1e8)",
            0.9)
        .forEach(
            (question, expected) ->
                assertThat(value(queue(1).capacity((int) room), question))
                    .as(question)
                    .isCloseTo(expected, withinPercentage(1e-7)));
  }

  @Test
  void theFreePlacesOfAHugeOverloadedRoomAreGeometric() {
    double load = 1 + 0x1p-16;
    QueueModel.Builder queue = queue(load).capacity(1_000_000_000);
    assertThat(value(queue, "1e9 - L")).isCloseTo(0x1p16, withinPercentage(1e-7));
    assertThat(value(queue, "var(n)")).isCloseTo(load * 0x1p32, withinPercentage(1e-6));
    assertThat(value(queue, "p_block")).isCloseTo(1 - 1 / load, withinPercentage(1e-7));
  }

  @Test
  void aSecondCrowdBeyondAMillionIsNotOverlooked() {
    assertThatThrownBy(() -> value(paced("if(n > 3e7 and n < 9e7, 9, 0.5)", "1"), "L"))
        .hasMessageContaining("grows again");
  }

  @Test
  void neverIgnoresAFeature() {
    assertThatThrownBy(() -> value(queue(0.5).setup(Exponential.withMean(1)), "L"))
        .hasMessageContaining("does not handle a `setup` time");
  }

  /**
   * The tails come from sums over counts and the moments from first steps, so each checks the
   * other.
   */
  @Test
  void theTailsOfTheTimesIntegrateToTheirMeans() {
    SplittableRandom random = new SplittableRandom(3);
    for (int i = 0; i < 24; i++) {
      int servers = random.nextInt(1, 6);
      QueueModel.Builder queue = queue(servers * random.nextDouble(0.2, 0.9)).servers(servers);
      if (i % 2 == 0) {
        queue.patience(Exponential.withMean(random.nextDouble(0.2, 5)));
      }
      if (i % 3 == 0) {
        queue.capacity(servers + random.nextInt(1, 9));
      }
      if (i % 4 == 1) {
        queue.join(Balking.of("if(n < 9, 1, 0.7)"));
      }
      assertThat(value(queue, "E(abs(wait))"))
          .isCloseTo(value(queue, "Wq"), withinPercentage(1e-7));
      assertThat(value(queue, "E(abs(wait)^2)"))
          .isCloseTo(value(queue, "E(wait^2)"), withinPercentage(1e-7));
      assertThat(value(queue, "E(abs(sojourn))"))
          .isCloseTo(value(queue, "W"), withinPercentage(1e-7));
      assertThat(value(queue, "service_level(1000) + p_abandon")).isCloseTo(1, within(1e-10));
    }
  }
}
