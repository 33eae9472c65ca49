package io.sojourn.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sojourn.Sojourn;
import io.sojourn.error.ModelException;
import io.sojourn.error.Place;
import io.sojourn.formats.ModelFiles;
import io.sojourn.result.Results;
import org.junit.jupiter.api.Test;

/** What a user is told about a wrong network, polling system or loss network. */
class NetworkFilesTest {
  private static final String STATIONS =
      "model: network\nstations:\n  a: {service: {rate: 2}}\n  b: {service: {rate: 1}}\n  c: {service: {rate: 1}}\n";
  private static final String OPEN = STATIONS + "arrivals: {a: {rate: 0.5}}\n";

  @Test
  void aRowAboveOneIsNamedWithItsLine() {
    refused(OPEN + "routing:\n  a: {b: 1}\n  b: {a: 0.7, c: 0.5}", 9, "row of `b` add up to 1.2");
  }

  @Test
  void aRowOfAClosedClassMustAddUpToOne() {
    refused(
        STATIONS + "population: 2\nrouting:\n  a: {b: 1}\n  b: {a: 0.9}",
        9,
        "row of `b` adds up to 0.9");
  }

  @Test
  void aStationCannotWaitForMoreJobsThanCirculate() {
    refused(
        STATIONS.replace("{rate: 2}", "{rate: 2}, start_at: 3") + "population: 2\nroute: [a, b, c]",
        3,
        "waits for 3 jobs, but only 2");
  }

  @Test
  void aLoopWithoutAnExitIsNamed() {
    refused(
        OPEN + "routing:\n  a: {b: 0.5}\n  b: {c: 1}\n  c: {b: 1}", 10, "reach `c` never leave");
  }

  @Test
  void closedJobsMustComeBack() {
    refused(
        STATIONS + "population: 2\nrouting:\n  a: {b: 1}\n  b: {b: 1}", 9, "never return to `a`");
  }

  @Test
  void aMisspeltTargetGetsASuggestion() {
    refused(OPEN + "route: [a, bb]", 7, "Did you mean `b`?");
  }

  @Test
  void theOverloadedStationIsNamedWithItsRepeatVisits() {
    refused(OPEN + "routing: {a: {b: 1}, b: {b: 0.6}}", 4, "`b` is overloaded (load 125%");
  }

  @Test
  void aRuleCannotSaveCandidatesThatAreTooSlowTogether() {
    refused(
        STATIONS.replace("rate: 2", "rate: 9")
            + "arrivals: {a: {rate: 2.5}}\nrouting:\n  a: {choose: shortest-queue, among: [b, c]}",
        8,
        "chooses among are overloaded");
  }

  @Test
  void aPopulationMustFit() {
    refused(
        "model: network\nstations: {a: {service: {mean: 1}, capacity: 2}}\nroute: [a]\npopulation: 3",
        4,
        "no room for 1");
  }

  @Test
  void aStationsMeasureNeedsItsStation() {
    assertThatThrownBy(() -> solve(OPEN + "ask: [utilization]"))
        .hasMessageContaining("`utilization[a]`");
  }

  @Test
  void limitedPollingCanBeUnstableAtALowLoad() {
    refused(
        "model: polling\npolicy: limited\nqueues:\n  p: {arrivals: {rate: 0.1}, service: {mean: 1}, switchover: 1}\n  q: {arrivals: {rate: 0.3}, service: {mean: 1}, switchover: 1}",
        5,
        "`q` is overloaded");
  }

  @Test
  void aCallMustUseLinksThatExist() {
    refused(
        "model: loss-network\nlinks: {line: 3}\nclasses:\n  x: {arrivals: {rate: 1}, service: {mean: 1}, uses: {lane: 1}}",
        4,
        "Did you mean `line`?");
  }

  @Test
  void jobsThatMayBeLostOverloadNobody() {
    assertThat(
            solve(
                    "model: network\nstations: {a: {service: {rate: 1}, capacity: 1}}\narrivals: {a: {rate: 3}}\nask: [p_block]")
                .get("p_block")
                .value())
        .isCloseTo(0.75, within(1e-12));
  }

  private static Results solve(String file) {
    return Sojourn.solve(ModelFiles.load(file).problem());
  }

  private static void refused(String file, int line, String words) {
    assertThatThrownBy(() -> solve(file))
        .hasMessageContaining(words)
        .isInstanceOfSatisfying(
            ModelException.class,
            mistake ->
                assertThat(ModelFiles.parse(file, "model").locate(mistake).place().map(Place::line))
                    .contains(line));
  }
}
