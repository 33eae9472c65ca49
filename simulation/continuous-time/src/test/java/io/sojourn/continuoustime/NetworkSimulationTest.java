package io.sojourn.continuoustime;

import static io.sojourn.continuoustime.Runs.assertEstimates;
import static io.sojourn.continuoustime.Runs.assertReplays;
import static io.sojourn.continuoustime.Runs.constant;
import static io.sojourn.continuoustime.Runs.exp;
import static io.sojourn.continuoustime.Runs.simulate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sojourn.distributions.Poisson;
import io.sojourn.distributions.Uniform;
import io.sojourn.error.UnstableException;
import io.sojourn.loss.CallClass;
import io.sojourn.loss.LossNetworkModel;
import io.sojourn.model.SimulationSettings;
import io.sojourn.network.Blocking;
import io.sojourn.network.NetworkModel;
import io.sojourn.network.RoutingRules;
import io.sojourn.polling.PollingModel;
import io.sojourn.polling.PollingPolicy;
import io.sojourn.queue.Disciplines;
import io.sojourn.queue.Station;
import io.sojourn.random.ArrivalProcess;
import io.sojourn.result.Results;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Networks, polling and loss networks against textbook formulas. */
class NetworkSimulationTest {
  private static Station room(int capacity) {
    return Station.builder().service(exp(1)).capacity(capacity).build();
  }

  @Test
  void aJacksonNetworkHasItsProductForm() {
    NetworkModel network =
        NetworkModel.builder()
            .station("cpu", exp(0.25))
            .station("disk", exp(0.5))
            .arrivals("cpu", Poisson.process(1))
            .routing("cpu", "disk", 0.5)
            .routing("disk", "cpu", 1)
            .build();
    assertEstimates(
        network,
        Map.of(
            "W", 2.0, "W[disk]", 1.0, "visits[cpu]", 2.0, "P(n[cpu] = 0 and n[disk] = 1)", 0.125));
  }

  @Test
  void theRecursionGivesTheEnginesWaitsOnTheSameRandomNumbers() {
    NetworkModel network =
        NetworkModel.builder()
            .station("a", exp(0.3))
            .station("b", Uniform.between(0, 1))
            .arrivals("a", Poisson.process(1))
            .routing("a", "a", 0.2)
            .routing("a", "b", 0.5)
            .routing("b", "a", 0.7)
            .build();
    SimulationSettings settings =
        SimulationSettings.DEFAULT.withReplications(2).withWarmUp(0).withLength(100_000);
    Results recursion = simulate(network, settings, "Wq[a]", "L[b]", "W", "Wq", "visits[b]");
    Results engine =
        simulate(network, settings, "Wq[a]", "L[b]", "W", "Wq", "visits[b]", "P(n = 0)");
    assertThat(recursion.get("W").steps().get(0).text()).contains("No event list");
    assertThat(engine.get("W").steps().get(0).text()).contains("from event to event");
    // They differ by the few jobs that are present at the end; other random numbers would differ by
    // 1%.
    recursion
        .lines()
        .forEach(
            line ->
                assertThat(line.answer().value())
                    .isCloseTo(
                        engine.get(line.text()).value(), within(2e-4 * line.answer().value())));
  }

  @Test
  void aClosedCycleOfEqualStationsIsUniform() {
    NetworkModel network =
        NetworkModel.builder()
            .station("a", exp(1))
            .station("b", exp(1))
            .population(3)
            .route("a", "b")
            .build();
    // A cycle is a sum of four services.
    assertEstimates(
        network, Map.of("throughput", 0.75, "W", 4.0, "var(sojourn)", 4.0, "P(n[a] = 3)", 0.25));
  }

  @Test
  void aJobThatIsRoutedToItsOwnStationKeepsItBusy() {
    NetworkModel loop =
        NetworkModel.builder()
            .station("a", exp(1))
            .station("b", exp(1))
            .population(1)
            .routing("a", "b", 1)
            .routing("b", "b", 0.5)
            .routing("b", "a", 0.5)
            .build();
    assertEstimates(loop, Map.of("E(busy_period[b])", 2.0, "start_rate[b]", 1 / 3.0));
  }

  @Test
  void aJobCanBeSentToAStationThatOnlyOthersFeed() {
    NetworkModel tandem =
        NetworkModel.builder()
            .station("a", constant(1))
            .station("b", constant(3))
            .arrivals("a", ArrivalProcess.at(0, 1))
            .route("a", "b")
            .build();
    assertReplays(tandem, Map.of("at(2.5, Wq[b])", 4.5, "at(0.25, Wq[a])", 0.75));
  }

  @Test
  void aLargePopulationStartsAtItsBottleneck() {
    NetworkModel cycle =
        NetworkModel.builder()
            .station("a", exp(0.96))
            .station("b", Station.builder().service(exp(1)).discipline(Disciplines.PS).build())
            .population(15_000)
            .route("a", "b")
            .build();
    // The first station is M/M/1 at load 0.96. Had all started there, it would drain for 360,000
    // time units.
    Results results =
        simulate(
            cycle,
            SimulationSettings.DEFAULT.withReplications(8).withWarmUp(2000).withLength(12_000),
            "W",
            "W[b]");
    assertThat(results.get("W").value()).isCloseTo(15_000, within(150.0));
    assertThat(results.get("W[b]").value()).isCloseTo(15_000 - 24, within(150.0));
  }

  @Test
  void roundRobinMakesErlangArrivals() {
    NetworkModel network =
        NetworkModel.builder()
            .station("in", constant(0))
            .station("a", exp(1))
            .station("b", exp(1))
            .arrivals("in", Poisson.process(1))
            .choose("in", RoutingRules.ROUND_ROBIN, "a", "b")
            .build();
    assertEstimates(network, Map.of("W[a]", (1 + Math.sqrt(5)) / 2));
  }

  @Test
  void aJobThatIsLostOnTheWayIsNotThroughput() {
    NetworkModel network =
        NetworkModel.builder()
            .station("a", exp(0.5))
            .station("b", room(1))
            .blocking(Blocking.LOSS)
            .arrivals("a", Poisson.process(1))
            .route("a", "b")
            .build();
    assertEstimates(network, Map.of("throughput", 0.5, "p_abandon", 0.5, "p_block[b]", 0.5));
  }

  @Test
  void aDeadlockIsExplained() {
    NetworkModel network =
        NetworkModel.builder()
            .station("a", room(2))
            .station("b", room(1))
            .arrivals("a", Poisson.process(0.5))
            .routing("a", "b", 1)
            .routing("b", "a", 0.5)
            .build();
    assertThatThrownBy(() -> simulate(network, SimulationSettings.DEFAULT, "L"))
        .isInstanceOf(UnstableException.class)
        .hasMessageContainingAll("deadlock", "`a`", "`b`");
  }

  @Test
  void anOverloadThatOnlyBlockingCausesShowsAsDrift() {
    // Two equal stations without room between them carry at most 2/3 of their rate (Hunt).
    NetworkModel network =
        NetworkModel.builder()
            .station("a", exp(1))
            .station("b", room(1))
            .arrivals("a", Poisson.process(0.95))
            .route("a", "b")
            .build();
    assertThatThrownBy(
            () ->
                simulate(
                    network, SimulationSettings.DEFAULT.withReplications(8).withLength(5000), "L"))
        .isInstanceOf(UnstableException.class)
        .hasMessageContaining("keeps growing");
  }

  @Test
  void aSymmetricPollingSystemWaitsAsBertsekasAndGallagerFind() {
    // W = λ E(X²) / 2(1 - ρ) + (m ∓ ρ) V / 2(1 - ρ), with constant switchovers V.
    PollingModel.Builder system =
        PollingModel.builder()
            .queue("a", Poisson.process(0.25), exp(1), constant(1))
            .queue("b", Poisson.process(0.25), exp(1), constant(1));
    assertEstimates(system.build(), Map.of("Wq", 2.5, "cycle_time", 4.0));
    assertEstimates(
        system.policy(PollingPolicy.GATED).build(), Map.of("Wq[a]", 3.5, "utilization", 0.5));
  }

  @Test
  void aWideCallNeedsAllItsUnits() {
    LossNetworkModel network =
        LossNetworkModel.builder()
            .link("line", 2)
            .addClass(CallClass.of("narrow", Poisson.process(1), constant(1), Map.of("line", 1)))
            .addClass(CallClass.of("wide", Poisson.process(1), exp(1), Map.of("line", 2)))
            .build();
    assertEstimates(
        network,
        Map.of(
            "p_block[narrow]",
            3 / 7.0,
            "p_block[wide]",
            5 / 7.0,
            "utilization[line]",
            4 / 7.0,
            "P(busy = 1)",
            2 / 7.0));
  }
}
