package io.sojourn.fitting.log;

import io.sojourn.expression.Unit;
import io.sojourn.formats.table.Cells;
import io.sojourn.formats.table.Row;
import io.sojourn.formats.table.Rows;
import io.sojourn.formats.table.Value;
import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;

/**
 * Reads when each customer came, from one column or from a date and a time of day, and puts all on
 * one clock.
 */
final class ArrivalTimes {
  private static final double DAY = 86_400;
  private static final double HOUR = 3600;

  private final LogCells cells;
  private final Rows rows;
  private final DoubleSummaryStatistics written = new DoubleSummaryStatistics();
  private boolean wallClock;
  private boolean serials;
  private int firstOffset;
  private double previous;

  ArrivalTimes(LogCells cells) {
    this.cells = cells;
    this.rows = cells.rows();
  }

  /** Returns the arrival as it is written, with its date; blank if either is. */
  Value read(Row row) {
    Value arrival = cells.read(LogColumn.ARRIVAL, row, Cells::instant);
    Value date = cells.read(LogColumn.DATE, row, Cells::day);
    if (arrival.isBlank() || date.isBlank()) {
      return cells.has(LogColumn.DATE) ? Value.BLANK : arrival;
    }
    serials =
        arrival.type() == Value.Type.NUMBER
            && cells.column(LogColumn.DATE).name().equals(cells.column(LogColumn.ARRIVAL).name());
    if (serials) {
      return date;
    }
    return arrival.type() == Value.Type.TIMESTAMP
        ? arrival
        : new Value(
            Value.Type.TIMESTAMP,
            DAY * Math.floor(date.number() / DAY) + secondsOfDay(arrival, row),
            arrival.offset());
  }

  /** Reads a later instant of the same row, which is written as its arrival is. */
  Value later(LogColumn role, Row row) {
    return cells.read(role, row, serials ? Cells::day : Cells::instant);
  }

  /** Returns the size of the next arrival, by the clock of the log's first row. */
  double onFirstClock(Value arrival) {
    firstOffset = written.getCount() == 0 ? arrival.offset() : firstOffset;
    written.accept(arrival.number());
    wallClock |= arrival.isInstant();
    if (arrival.offset() != firstOffset) {
      rows.table()
          .note(
              "the time zone changes within the log. All times of day are by the clock of its first row.");
    }
    if (arrival.type() == Value.Type.TIME_OF_DAY && arrival.number() < previous - 6 * HOUR) {
      rows.table()
          .note(
              "the arrivals have no dates, so all count as one day's, though the times start over. If the log has several days, name the column of the day with `--date`.");
    }
    previous = arrival.number();
    return rows.size(arrival) + firstOffset * cells.hour() / HOUR;
  }

  /** A spreadsheet's dates, saved without their format, would pass for a torrent of arrivals. */
  void checkAreNoSerialDates() {
    if (!wallClock
        && !rows.unit().equals(Optional.of(Unit.DAY))
        && written.getMin() > 30_000
        && written.getMax() < 60_000
        && written.getMax() - written.getMin() < written.getCount() / 5.0) {
      throw rows.table()
          .error(
              "the arrivals look like a spreadsheet's dates, in days since 1900. If they are, name their column with `--date` too; if not, let them start at 0.");
    }
  }

  CustomerLog.Clock clock() {
    return wallClock ? CustomerLog.Clock.WALL : CustomerLog.Clock.ELAPSED;
  }

  Optional<LocalDate> firstDay() {
    return rows.table().firstDay().filter(day -> wallClock);
  }

  private double secondsOfDay(Value time, Row row) {
    if (time.type() != Value.Type.NUMBER) {
      return time.number();
    }
    if (rows.unit().isEmpty() || rows.size(time) > 24 * cells.hour()) {
      throw cells
          .column(LogColumn.ARRIVAL)
          .error(
              row,
              "which is no time of day. Write one such as 9:30:15, or give the `--unit` of a time since midnight.");
    }
    return rows.size(time) / cells.hour() * HOUR;
  }
}
