package io.sojourn.periods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PeriodLedgerTest {
  /** The data of van Foreest's exercise 2.5.10, worked by hand. */
  private final PeriodLedger ledger =
      PeriodLedger.of(0, new int[] {2, 5, 1, 2}, new int[] {1, 1, 1, 1});

  @Test
  void arrivalsAreNotServedInTheirOwnPeriod() {
    assertThat(IntStream.rangeClosed(1, 4).mapToLong(ledger::departures).toArray())
        .containsExactly(0, 1, 1, 1);
    assertThat(IntStream.rangeClosed(1, 4).mapToLong(ledger::number).toArray())
        .containsExactly(2, 6, 6, 7);
    assertThat(ledger.shortestSojourn(1)).hasValue(1);
    assertThat(ledger.longestSojourn(1)).hasValue(2);
    assertThat(ledger.longestSojourn(2)).isEmpty();
  }

  @Test
  void eachJobSeesThoseAheadInItsBatch() {
    // The batches see 0 1, then 1 2 3 4 5, then 5, then 5 6.
    assertThat(ledger.seenByJobs().mass(5)).isCloseTo(0.3, within(1e-12));
    assertThat(ledger.seenByJobs().mean()).isCloseTo(3.2, within(1e-12));
  }

  @Test
  void aPeriodWithoutArrivalsHasNoSojourn() {
    PeriodLedger idle = PeriodLedger.of(1, new int[] {0, 1, 0}, new int[] {5, 5, 5});
    assertThat(idle.shortestSojourn(1)).isEmpty();
    assertThat(idle.longestSojourn(1)).isEmpty();
  }

  @Test
  void badRecordsAreRefused() {
    assertThatThrownBy(() -> PeriodLedger.of(0, new int[] {1}, new int[] {-1}))
        .hasMessageContaining("capacity of period 1 is -1");
    assertThatThrownBy(() -> PeriodLedger.of(0, new int[] {1}, new int[0]))
        .hasMessageContaining("both for every period");
    assertThatThrownBy(() -> ledger.number(5)).hasMessageContaining("from 1 to 4");
  }
}
