package io.sojourn.fitting.log;

import static io.sojourn.fitting.log.LogColumn.ARRIVAL;
import static io.sojourn.fitting.log.LogColumn.DATE;
import static io.sojourn.fitting.log.LogColumn.END;
import static io.sojourn.fitting.log.LogColumn.SERVICE;
import static io.sojourn.fitting.log.LogColumn.START;
import static io.sojourn.fitting.log.LogColumn.WAIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sojourn.formats.table.Rows;
import io.sojourn.formats.table.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CustomerLogTest {
  @TempDir Path folder;

  private Rows rows(String text) throws IOException {
    return Rows.of(Table.open(Files.writeString(folder.resolve("t.csv"), text)));
  }

  @Test
  void timesOfDayPassMidnightAndRowsComeInAnyOrder() throws IOException {
    CustomerLog log =
        CustomerLog.read(
            rows(
                """
        day,in,start,end,out
        990202,0:10:00,0:00:00,0:11:00,left
        990201,23:58:00,23:59:00,0:03:00,served
        990201,9:00:01,9:00:00,9:02:00,served
        990201,12:00:00,0:00:00,0:00:00,left
        """),
            Map.of(DATE, "day", ARRIVAL, "in", START, "start", END, "end"),
            Optional.of("out = 'left'"));
    assertThat(DoubleStream.of(log.arrivals).map(time -> time - log.arrivals[0]).toArray())
        .containsExactly(0, 10_799, 53_879, 54_599);
    assertThat(log.waits).containsExactly(0, Double.NaN, 60, 60);
    assertThat(log.services).containsExactly(120, Double.NaN, 240, Double.NaN);
    assertThat(log.abandoned.stream()).containsExactly(1, 3);
  }

  @Test
  void patienceCountsOnlyThoseWhoWaited() throws IOException {
    CustomerLog log =
        CustomerLog.read(
            rows("at,wait,talk,left\n0,0,5,no\n1,4,5,no\n2,2,,yes\n3,0,,yes\n5,6,3,no\n"),
            Map.of(ARRIVAL, "at", WAIT, "wait", SERVICE, "talk"),
            Optional.of("left"));
    LogAnalysis analysis = LogAnalysis.of(log);
    assertThat(analysis.patience().orElseThrow().exponentialMean()).isCloseTo(12, within(1e-12));
    assertThat(analysis.warnings())
        .singleElement()
        .asString()
        .startsWith("1 customer gave up without waiting");
    assertThat(log.unit()).isEmpty();
  }

  @Test
  void patienceIsNotFittedIfManyGaveUpAtUnknownTimes() throws IOException {
    LogAnalysis analysis =
        LogAnalysis.of(
            CustomerLog.read(
                rows("at,wait,left\n0,3,no\n1,4,no\n2,2,yes\n3,,yes\n"),
                Map.of(ARRIVAL, "at", WAIT, "wait"),
                Optional.of("left")));
    assertThat(analysis.patience()).isEmpty();
    assertThat(analysis.warnings()).singleElement().asString().contains("no `patience`");
  }

  @Test
  void aBadTimeIsReportedAndItsCustomerStillArrives() throws IOException {
    Rows rows = rows("at,talk\n9:00:00,5\n9:01:00,-3\n9:02:00,7\n,7\n");
    assertThat(
            CustomerLog.read(rows, Map.of(ARRIVAL, "at", SERVICE, "talk"), Optional.empty()).size())
        .isEqualTo(3);
    assertThat(String.join("\n", rows.table().notes()))
        .contains("service time is negative", "read as seconds", "time of arrival is blank");
  }

  @Test
  void aSpreadsheetsSerialDatesAreNotTakenForSeconds() throws IOException {
    String table = "at,end\n45719.5,45719.75\n45719.625,45720\n45719.75,45720\n";
    assertThatThrownBy(
            () ->
                CustomerLog.read(
                    rows(table).inUnitsOf("s"), Map.of(ARRIVAL, "at"), Optional.empty()))
        .hasMessageContaining("`--date`");
    CustomerLog log =
        CustomerLog.read(
            rows(table).inUnitsOf("h"),
            Map.of(ARRIVAL, "at", DATE, "at", START, "at", END, "end"),
            Optional.empty());
    assertThat(log.arrivals).containsExactly(12, 15, 18);
    assertThat(log.services).containsExactly(6, 9, 6);
  }

  @Test
  void refusesToGuessTheWaitWithinAStay() {
    assertThatThrownBy(
            () ->
                CustomerLog.read(
                    rows("a,b\n1,2\n"), Map.of(ARRIVAL, "a", END, "b"), Optional.empty()))
        .hasMessageContaining("cannot be told");
  }
}
