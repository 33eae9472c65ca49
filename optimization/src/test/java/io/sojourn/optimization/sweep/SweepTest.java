package io.sojourn.optimization.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sojourn.distributions.Exponential;
import io.sojourn.distributions.Poisson;
import io.sojourn.error.UnstableException;
import io.sojourn.model.Family;
import io.sojourn.queue.QueueModel;
import io.sojourn.solver.Options;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SweepTest {
  private static final Family QUEUES =
      Family.of(
          values ->
              QueueModel.builder()
                  .arrivals(Poisson.process(values.number("rate")))
                  .service(Exponential.withRate(1))
                  .servers(values.whole("c", 1))
                  .build());

  @Test
  void marksUnstablePointsAndKeepsTheOrder() {
    Sweep sweep =
        Sweep.of(QUEUES, Map.of("rate", List.of(0.5, 2.0, 0.75)), Options.DEFAULT.withThreads(3));
    assertThat(sweep.points().get(0).answer("L").orElseThrow().value()).isCloseTo(1, within(1e-12));
    assertThat(sweep.points().get(1).refusal().orElseThrow()).isInstanceOf(UnstableException.class);
    assertThat(sweep.points().get(2).answer("L").orElseThrow().value()).isCloseTo(3, within(1e-12));
  }

  @Test
  void aSecondServerIsWorthTheDifferenceInL() {
    // L is 1 for M/M/1 at load 1/2, and 8/15 with two servers.
    assertThat(Indifference.price(QUEUES, Map.of("rate", 0.5, "c", 1.0), "c", "L"))
        .isCloseTo(7.0 / 15, within(1e-12));
    assertThat(Indifference.price(QUEUES, Map.of("rate", 1.5, "c", 1.0), "c", "L")).isInfinite();
  }
}
