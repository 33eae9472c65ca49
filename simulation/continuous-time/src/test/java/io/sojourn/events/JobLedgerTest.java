package io.sojourn.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sojourn.events.JobLedger.Job;
import io.sojourn.result.Figure;
import org.junit.jupiter.api.Test;

class JobLedgerTest {
  /** Shortle et al., table 1.6. */
  private final JobLedger ledger =
      JobLedger.of(
          new double[] {0, 2, 3, 6, 7, 8, 12, 14, 19, 20, 24, 26},
          new double[] {1, 3, 6, 2, 1, 1, 1, 2, 5, 1, 1, 3});

  @Test
  void theJobsHaveTheTimesInTheBook() {
    assertThat(ledger.jobs().stream().mapToDouble(Job::departure).toArray())
        .containsExactly(1, 5, 11, 13, 14, 15, 16, 18, 24, 25, 26, 29);
    assertThat(ledger.mean(Job::waitingTime)).isEqualTo(29.0 / 12);
    assertThat(ledger.meanNumber()).isCloseTo(56.0 / 29, within(1e-12));
  }

  @Test
  void thePathIsReadJustAfterEachInstant() {
    assertThat(new int[] {ledger.number(1), ledger.number(8), ledger.number(11)})
        .containsExactly(0, 4, 3);
    assertThat(
            new double[] {
              ledger.workload(1.5), ledger.workload(3), ledger.workload(9.5), ledger.workload(40)
            })
        .containsExactly(0, 8, 5.5, 0);
  }

  @Test
  void theFigureIsASawtoothThatRestsAtZero() {
    Figure.Series line =
        ((Figure.Chart)
                JobLedger.of(new double[] {1, 2, 9}, new double[] {3, 1, 2}).workloadFigure())
            .series()
            .get(0);
    assertThat(line.x()).containsExactly(0, 1, 1, 2, 2, 2, 5, 9, 9, 11);
    assertThat(line.y()).containsExactly(0, 0, 3, 2, 2, 3, 0, 0, 2, 0);
  }

  @Test
  void badRecordsAreRefused() {
    assertThatThrownBy(() -> JobLedger.of(new double[] {2, 1}, new double[] {1, 1}))
        .hasMessageContaining("arrival of job 2 is 1");
    assertThatThrownBy(() -> JobLedger.of(new double[] {2}, new double[] {Double.NaN}))
        .hasMessageContaining("service time of job 1");
    assertThatThrownBy(() -> JobLedger.of(new double[] {2}, new double[0]))
        .hasMessageContaining("1 arrivals and 0 service times");
  }
}
