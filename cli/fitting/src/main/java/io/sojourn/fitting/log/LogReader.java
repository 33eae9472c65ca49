package io.sojourn.fitting.log;

import io.sojourn.expression.Unit;
import io.sojourn.formats.table.Condition;
import io.sojourn.formats.table.Row;
import io.sojourn.formats.table.Rows;
import io.sojourn.formats.table.Value;
import io.sojourn.formats.text.Plural;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Gathers each row's arrival, wait, service time and server, a column for each and with nothing
 * boxed.
 */
final class LogReader {
  private static final Set<String> NOBODY =
      Set.of("", "-", "na", "n/a", "none", "null", "no_server", "no server", "unknown");

  private final Rows rows;
  private final LogCells cells;
  private final ArrivalTimes arrivalTimes;
  private final Stays stays;
  private final Optional<Condition> gaveUp;
  private final Map<String, Integer> serverNumbers = new HashMap<>();
  private final BitSet abandoned = new BitSet();
  private DoubleStream.Builder arrivals = DoubleStream.builder();
  private DoubleStream.Builder waits = DoubleStream.builder();
  private DoubleStream.Builder services = DoubleStream.builder();
  private IntStream.Builder servers = IntStream.builder();
  private int count;

  LogReader(Rows rows, Map<LogColumn, String> names, Optional<String> abandonedWhere) {
    this.rows = rows;
    this.cells = new LogCells(rows, names);
    this.arrivalTimes = new ArrivalTimes(cells);
    this.stays = new Stays(cells, arrivalTimes);
    this.gaveUp = abandonedWhere.map(rows::condition);
  }

  void readAll() {
    rows.forEach(this::read);
    if (count < 3) {
      throw rows.tooFew(
          "the log has " + Plural.of(count, "customer") + ", too few to fit a model to.");
    }
    arrivalTimes.checkAreNoSerialDates();
    stays.noteOddities();
    if (cells.assumedSeconds()) {
      rows.table().note("bare numbers were read as seconds. If they are not, give their `--unit`.");
    }
  }

  private void read(Row row) {
    Value arrival = arrivalTimes.read(row);
    if (arrival.isBlank()) {
      rows.table().leaveOut(row, "the time of arrival is blank");
      return;
    }
    boolean left = gaveUp.isPresent() && gaveUp.get().holds(row);
    abandoned.set(count++, left);
    arrivals.add(arrivalTimes.onFirstClock(arrival));
    Stays.Stay stay = stays.read(row, arrival, left);
    waits.add(stay.waited());
    services.add(stay.served());
    servers.add(left || !cells.has(LogColumn.SERVER) ? -1 : server(row));
  }

  private int server(Row row) {
    String name = cells.column(LogColumn.SERVER).text(row).toLowerCase(Locale.ROOT);
    return NOBODY.contains(name)
        ? -1
        : serverNumbers.computeIfAbsent(name, unseen -> serverNumbers.size());
  }

  String source() {
    return rows.table().name();
  }

  Optional<Unit> unit() {
    return cells.unit();
  }

  CustomerLog.Clock clock() {
    return arrivalTimes.clock();
  }

  Optional<LocalDate> firstDay() {
    return arrivalTimes.firstDay();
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
