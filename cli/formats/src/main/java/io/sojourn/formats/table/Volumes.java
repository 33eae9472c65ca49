package io.sojourn.formats.table;

import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import io.sojourn.formats.text.Plural;
import io.sojourn.spec.Field;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Sums timed rows into intervals, by the clock as it is written.
 *
 * <p>With a {@code column}, each row holds the count of a span that starts at its time. Without
 * one, each row is one arrival.
 */
final class Volumes {
  private static final int MOST_INTERVALS = 10_000_000;
  private static final double DAY = 86_400;

  private final Table table;
  private final double interval;
  private final Cells times;
  private final Optional<Cells> counts;
  private final Optional<LocalDate> day;
  private final NavigableMap<Double, Double> byTime = new TreeMap<>();
  private final DoubleSummaryStatistics allTimes = new DoubleSummaryStatistics();

  Volumes(Table table, Field keys, double interval) {
    this.table = table;
    this.interval = interval;
    this.times = table.column(keys.get("timestamp").text());
    this.counts = keys.find("column").map(column -> table.column(column.text()));
    this.day =
        keys.find("day")
            .map(
                written -> {
                  Dates date = Dates.read(written.text());
                  if (date == null) {
                    throw new ModelException(
                            "`day` is "
                                + written
                                + ", which is no date. Write one such as 2025-03-04.")
                        .under("day");
                  }
                  return TextComparison.day(date, written.text(), table.format());
                });
  }

  void add(Row row) {
    Value time = times.instant(row);
    if (time.isBlank()) {
      table.leaveOut(row, "`" + times.name() + "` is blank");
      return;
    }
    if (day.isPresent() ? time.type() != Value.Type.TIMESTAMP : !time.isInstant()) {
      throw times.error(
          row,
          "which has no date. Write timestamps such as 2025-03-04 09:30, or pick the day's rows with `where`.");
    }
    allTimes.accept(time.number());
    if (day.isPresent() && Math.floor(time.number() / DAY) * DAY != table.secondsTo(day.get())) {
      return;
    }
    if (counts.isEmpty()) {
      byTime.merge(Math.floor(time.number() / interval) * interval, 1.0, Double::sum);
      return;
    }
    Value count = counts.get().amount(row);
    if (count.isBlank()) {
      table.leaveOut(row, "`" + counts.get().name() + "` is blank");
    } else if (count.type() != Value.Type.NUMBER || count.number() < 0) {
      throw counts.get().error(row, "which is no count. Give a number of 0 or more.");
    } else {
      byTime.merge(time.number(), count.number(), Double::sum);
    }
  }

  double[] sums() {
    if (byTime.isEmpty()) {
      throw table
          .error(
              "no row is left"
                  + day.map(date -> " on " + date).orElse("")
                  + "."
                  + (allTimes.getCount() == 0
                      ? ""
                      : " The table runs from "
                          + written(allTimes.getMin())
                          + " to "
                          + written(allTimes.getMax())
                          + "."))
          .under("day");
    }
    double start = byTime.firstKey();
    if (!((byTime.lastKey() - start) / interval < MOST_INTERVALS)) {
      throw table.error(
          "the rows span more than ten million intervals. Pick a `day`, or a longer `interval`.");
    }
    double[] sums = new double[position(byTime.lastKey()) + 1];
    byTime.forEach((time, count) -> sums[position(time)] += count);
    if (counts.isEmpty()) {
      table.note("the rows were counted in intervals from " + written(start) + " on.");
      return sums;
    }
    double step = step();
    return step > 0 ? wholeIntervals(sums, step) : sums;
  }

  private int position(double time) {
    return (int) ((time - byTime.firstKey()) / interval + 1e-9);
  }

  /** Returns the span of a row, if the rows lie on a grid of whole minutes; else 0. */
  private double step() {
    double[] starts = byTime.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    double step =
        IntStream.range(1, starts.length)
            .mapToDouble(i -> starts[i] - starts[i - 1])
            .min()
            .orElse(0);
    return step >= 60
            && step % 60 == 0
            && DoubleStream.of(starts).allMatch(time -> (time - starts[0]) % step == 0)
        ? step
        : 0;
  }

  /** A last interval that the rows cover only in part would look quieter than it is. */
  private double[] wholeIntervals(double[] sums, double step) {
    long perInterval = Math.round(interval / step);
    if (Math.abs(perInterval * step - interval) > 1e-6) {
      throw table.error(
          "each row covers "
              + Words.number(step / 60)
              + " min, which does not go into an `interval` of "
              + Words.number(interval / 60)
              + " min. Choose a multiple.");
    }
    long spans = Math.round((byTime.lastKey() - byTime.firstKey()) / step) + 1;
    if (spans > byTime.size()) {
      table.note(
          "between the first and the last row, "
              + Plural.of(spans - byTime.size(), "span")
              + " of "
              + Words.number(step / 60)
              + " min had no count, and added nothing.");
    }
    int whole = (int) (spans / perInterval);
    if (whole == 0) {
      throw table.error("the rows cover less than one `interval`. Choose a shorter one.");
    }
    if (whole < sums.length) {
      table.note(
          "the end fills no whole interval, and is left out: "
              + Plural.of(spans % perInterval, "row")
              + " from "
              + written(byTime.firstKey() + whole * interval)
              + " on, with a count of "
              + Words.number(sums[whole])
              + ".");
    }
    return Arrays.copyOf(sums, whole);
  }

  private String written(double seconds) {
    return table
        .firstDay()
        .map(first -> first.atStartOfDay().plusSeconds((long) seconds).toString().replace('T', ' '))
        .orElse(LocalTime.MIDNIGHT.plusSeconds((long) seconds).toString());
  }
}
