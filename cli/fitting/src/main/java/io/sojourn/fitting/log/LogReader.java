package io.sojourn.fitting.log;

import io.sojourn.expression.Unit;
import io.sojourn.fitting.Rows;
import io.sojourn.formats.table.Cells;
import io.sojourn.formats.table.Condition;
import io.sojourn.formats.table.Row;
import io.sojourn.formats.table.Table;
import io.sojourn.formats.table.Value;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Turns each row into an arrival, a wait and a service time, from whichever columns the log has.
 */
final class LogReader {
  private static final Set<String> NOBODY =
      Set.of("", "-", "na", "n/a", "none", "null", "no_server", "no server", "unknown");

  private final Rows rows;
  private final Table table;
  private final Map<LogColumn, Cells> columns = new EnumMap<>(LogColumn.class);
  private final Optional<Condition> gaveUp;
  private final double hour;
  private final Map<String, Integer> serverNumbers = new HashMap<>();
  private final Map<String, Integer> oddities = new LinkedHashMap<>();
  private final java.util.DoubleSummaryStatistics written = new java.util.DoubleSummaryStatistics();
  private final BitSet abandoned = new BitSet();
  private DoubleStream.Builder arrivals = DoubleStream.builder();
  private DoubleStream.Builder waits = DoubleStream.builder();
  private DoubleStream.Builder services = DoubleStream.builder();
  private IntStream.Builder servers = IntStream.builder();
  private int count;
  private boolean sawTimes;
  private boolean sawBareNumbers;
  private boolean wallClock;
  private boolean serials;
  private int firstOffset;
  private double previous;

  LogReader(Rows rows, Map<LogColumn, String> names, Optional<String> abandonedWhere) {
    this.rows = rows;
    this.table = rows.table();
    names.forEach((role, name) -> columns.put(role, table.column(name)));
    this.gaveUp = abandonedWhere.map(rows::condition);
    this.hour = Unit.H.convert(1, rows.unit().orElse(Unit.S));
    if (!has(LogColumn.ARRIVAL)) {
      throw table.error(
          "the column of the arrivals is not named. Give `--arrival` one of: "
              + String.join(", ", table.header())
              + ".");
    }
    if (has(LogColumn.END)
        && !has(LogColumn.WAIT)
        && !has(LogColumn.START)
        && !has(LogColumn.SERVICE)) {
      throw table.error(
          "from `--arrival` and `--end` alone the wait cannot be told from the service. Add `--start`, `--wait` or `--service`; if nobody waits, give `--start` the column of the arrivals.");
    }
  }

  void readAll() {
    rows.forEach(this::read);
    if (count < 3) {
      throw rows.tooFew("the log has " + count + " customer(s), too few to fit a model to.");
    }
    checkIsNoSerialDate();
    oddities.forEach(
        (what, customers) ->
            table.note(String.format(Locale.ROOT, "for %,d customer(s) %s.", customers, what)));
    if (sawTimes && sawBareNumbers && rows.unit().isEmpty()) {
      table.note("bare numbers were read as seconds. If they are not, give their `--unit`.");
    }
  }

  /** A spreadsheet's dates, saved without their format, would pass for a torrent of arrivals. */
  private void checkIsNoSerialDate() {
    if (!wallClock
        && !rows.unit().equals(Optional.of(Unit.DAY))
        && written.getMin() > 30_000
        && written.getMax() < 60_000
        && written.getMax() - written.getMin() < count / 5.0) {
      String name = column(LogColumn.ARRIVAL).name();
      throw table.error(
          "the arrivals look like a spreadsheet's dates, in days since 1900. If they are, add `--date '"
              + name
              + "'`; if not, let them start at 0.");
    }
  }

  private void read(Row row) {
    Value arrival = cell(LogColumn.ARRIVAL, row, Cells::instant);
    Value date = cell(LogColumn.DATE, row, Cells::day);
    if (arrival.isBlank() || (has(LogColumn.DATE) && date.isBlank())) {
      table.leaveOut(row, "the time of arrival is blank");
      return;
    }
    serials =
        arrival.type() == Value.Type.NUMBER
            && !date.isBlank()
            && column(LogColumn.DATE).name().equals(column(LogColumn.ARRIVAL).name());
    if (serials) {
      arrival = date;
    } else if (!date.isBlank() && arrival.type() != Value.Type.TIMESTAMP) {
      arrival =
          new Value(
              Value.Type.TIMESTAMP,
              86_400 * Math.floor(date.number() / 86_400) + secondsOfDay(arrival, row),
              arrival.offset());
    }
    boolean left = gaveUp.isPresent() && gaveUp.get().holds(row);
    abandoned.set(count, left);
    arrivals.add(onFirstClock(arrival));
    written.accept(arrival.number());
    readTimes(row, arrival, left);
    String server =
        left || !has(LogColumn.SERVER)
            ? ""
            : column(LogColumn.SERVER).text(row).toLowerCase(Locale.ROOT);
    servers.add(
        NOBODY.contains(server)
            ? -1
            : serverNumbers.computeIfAbsent(server, unseen -> serverNumbers.size()));
    count++;
  }

  private void readTimes(Row row, Value arrival, boolean left) {
    double wait = duration(LogColumn.WAIT, row);
    double service = left ? 0 : duration(LogColumn.SERVICE, row);
    Value start = cell(LogColumn.START, row, serials ? Cells::day : Cells::instant);
    Value end = cell(LogColumn.END, row, serials ? Cells::day : Cells::instant);
    double stay = between(arrival, end, row, LogColumn.END);
    if (!has(LogColumn.WAIT)) {
      wait =
          has(LogColumn.START) && !left
              ? between(arrival, start, row, LogColumn.START)
              : stay - service;
    }
    if (!has(LogColumn.SERVICE)) {
      service = has(LogColumn.START) ? between(start, end, row, LogColumn.END) : stay - wait;
    }
    // What is left of subtracting three decimals is no wait.
    wait = !has(LogColumn.WAIT) && Math.abs(wait) < 1e-12 * Math.abs(rows.size(arrival)) ? 0 : wait;
    // Two clocks that differ by a second make a wait of none look negative.
    if (wait < 0 && !has(LogColumn.WAIT) && wait > -hour / 60) {
      oddities.merge(
          "the service starts just before the arrival, and the wait was taken as 0",
          1,
          Integer::sum);
      wait = 0;
    }
    waits.add(
        checked(wait, has(LogColumn.WAIT) || has(LogColumn.START) || has(LogColumn.END), "wait"));
    services.add(
        left
            ? Double.NaN
            : checked(service, has(LogColumn.SERVICE) || has(LogColumn.END), "service time"));
  }

  private double checked(double time, boolean expected, String what) {
    if (time >= 0) {
      return time;
    }
    if (expected) {
      oddities.merge(
          "the "
              + what
              + " is "
              + (time < 0 ? "negative" : "not given")
              + ", and is not used; they still count as arrivals",
          1,
          Integer::sum);
    }
    return Double.NaN;
  }

  /**
   * Where a time has no date, the later one is within a day of the earlier, or at most an hour
   * before it.
   */
  private double between(Value from, Value to, Row row, LogColumn later) {
    if (from.isBlank() || to.isBlank()) {
      return Double.NaN;
    }
    if (from.isInstant() != to.isInstant()) {
      throw column(later)
          .error(
              row,
              "but the time before it is "
                  + (from.isInstant() ? "no" : "a")
                  + " bare number. Give durations to `--wait` and `--service`, and instants to `--start` and `--end`.");
    }
    double time = rows.size(to) - rows.size(from);
    if (from.type() != Value.Type.TIME_OF_DAY && to.type() != Value.Type.TIME_OF_DAY) {
      return time;
    }
    time -= 24 * hour * Math.floor((time + hour) / (24 * hour));
    boolean neverHappened =
        (to.number() == 0 || (from.number() == 0 && from.type() == Value.Type.TIME_OF_DAY))
            && (time < 0 || time > hour);
    return neverHappened ? Double.NaN : time;
  }

  private double secondsOfDay(Value time, Row row) {
    if (time.type() == Value.Type.NUMBER
        && (rows.unit().isEmpty() || rows.size(time) > 24 * hour)) {
      throw column(LogColumn.ARRIVAL)
          .error(
              row,
              "which is no time of day. Write one such as 9:30:15, or give the `--unit` of a time since midnight.");
    }
    return time.type() == Value.Type.NUMBER ? rows.size(time) / hour * 3600 : time.number();
  }

  private double onFirstClock(Value arrival) {
    firstOffset = count == 0 ? arrival.offset() : firstOffset;
    wallClock |= arrival.isInstant();
    if (arrival.offset() != firstOffset) {
      table.note(
          "the time zone changes within the log. All times of day are by the clock of its first row.");
    }
    if (arrival.type() == Value.Type.TIME_OF_DAY && arrival.number() < previous - 6 * 3600) {
      table.note(
          "the arrivals have no dates, so all count as one day's, though the times start over. If the log has several days, name the column of the day with `--date`.");
    }
    previous = arrival.number();
    return rows.size(arrival) + firstOffset * hour / 3600;
  }

  private double duration(LogColumn role, Row row) {
    Value value = cell(role, row, Cells::amount);
    if (value.isInstant()) {
      throw column(role)
          .error(
              row,
              "an instant, where a duration belongs. Name this column with `"
                  + (role == LogColumn.WAIT ? "--start" : "--end")
                  + "`.");
    }
    return rows.size(value);
  }

  private Value cell(LogColumn role, Row row, BiFunction<Cells, Row, Value> reading) {
    Value value = has(role) ? reading.apply(column(role), row) : Value.BLANK;
    sawBareNumbers |= value.type() == Value.Type.NUMBER && value.number() != 0;
    sawTimes |= value.type() != Value.Type.NUMBER && !value.isBlank();
    return value;
  }

  private boolean has(LogColumn role) {
    return columns.containsKey(role);
  }

  private Cells column(LogColumn role) {
    return Objects.requireNonNull(columns.get(role));
  }

  String source() {
    return table.name();
  }

  Optional<Unit> unit() {
    return rows.unit().or(() -> sawTimes ? Optional.of(Unit.S) : Optional.empty());
  }

  CustomerLog.Clock clock() {
    return wallClock ? CustomerLog.Clock.WALL : CustomerLog.Clock.ELAPSED;
  }

  Optional<LocalDate> firstDay() {
    return table.firstDay().filter(day -> wallClock);
  }

  BitSet abandoned() {
    return abandoned;
  }

  // Each column is let go as it is taken, so that only one is ever held twice.
  double[] takeArrivals() {
    DoubleStream taken = arrivals.build();
    arrivals = DoubleStream.builder();
    return taken.toArray();
  }

  double[] takeWaits() {
    DoubleStream taken = waits.build();
    waits = DoubleStream.builder();
    return taken.toArray();
  }

  double[] takeServices() {
    DoubleStream taken = services.build();
    services = DoubleStream.builder();
    return taken.toArray();
  }

  int[] takeServers() {
    IntStream taken = servers.build();
    servers = IntStream.builder();
    return taken.toArray();
  }
}
