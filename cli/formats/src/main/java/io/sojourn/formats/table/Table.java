package io.sojourn.formats.table;

import io.sojourn.error.ModelException;
import io.sojourn.error.Place;
import io.sojourn.error.Words;
import io.sojourn.solver.Monitor;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A CSV, TSV or xlsx table, read row by row and never held in memory.
 *
 * <p>The encoding, the separator and the header are told from the file. Whatever was passed over or
 * assumed is in the {@linkplain #notes() notes}. Every failure is a {@link ModelException} that
 * names the file. A table is for one thread.
 */
public final class Table {
  private static final int ROWS_FOR_HEADER = 60;

  private final String name;
  private final TableFormat format;
  private final Notes notes;
  private final TableFile file;
  private final Heading heading;
  private @Nullable LocalDate firstDay;

  private Table(Path path, String name, TableFormat format) {
    this.name = name;
    this.format = format;
    this.notes = new Notes(name);
    this.file = TableFile.open(path, name, format, notes);
    List<Row> first = new ArrayList<>();
    file.search(
        share -> {}, row -> row.width() > 0 && first.add(row) && first.size() == ROWS_FOR_HEADER);
    if (first.isEmpty()) {
      throw error("the table is empty. It needs a header and rows." + file.source().elsewhere());
    }
    this.heading = Heading.find(first);
    heading.above().stream()
        .filter(row -> !Heading.isComment(row))
        .forEach(row -> leaveOut(row, "above the header"));
    heading
        .units()
        .ifPresent(row -> leaveOut(row, "units below the header, which are not applied"));
  }

  /** Opens a table whose text tells all. */
  public static Table open(Path file) {
    return open(file, file.toString(), TableFormat.DETECTED);
  }

  /**
   * Opens a table and finds its header.
   *
   * @param name what messages call the file
   */
  static Table open(Path file, String name, TableFormat format) {
    return new Table(file, name, format);
  }

  /** Returns what messages call the file. */
  public String name() {
    return name;
  }

  /**
   * Returns the names of the columns. Those of a table that starts with values are 1, 2, and so on.
   */
  public List<String> header() {
    return heading.names();
  }

  /** Tells whether a column has this name, but for letter case, spaces and punctuation. */
  public boolean has(String column) {
    return heading.matching(column).length > 0;
  }

  /**
   * Returns a reader for the column of this name, in which letter case, spaces and punctuation do
   * not count.
   */
  public Cells column(String column) {
    int[] found = heading.matching(column);
    if (found.length == 0) {
      throw error(
          "there is no column `"
              + column
              + "`. "
              + Words.suggestion(
                  column, header().stream().filter(known -> !known.isEmpty()).toList())
              + file.source().elsewhere());
    }
    if (found.length > 1) {
      throw error(
          "columns "
              + (found[0] + 1)
              + " and "
              + (found[1] + 1)
              + " are both called `"
              + column
              + "`. Rename one of them.");
    }
    return column(found[0]);
  }

  /** Returns a reader for a column, counted from 0. */
  public Cells column(int position) {
    return new Cells(this, position);
  }

  /**
   * Returns the column of the items' names and then that of each period, for a table with an item
   * per row.
   */
  public List<Cells> itemAndPeriods() {
    return WideLayout.columns(this);
  }

  /**
   * Gives each row of data to the reader, in order. Call it once, or rows that are left out are
   * counted twice.
   */
  public void forEach(Monitor monitor, Consumer<Row> reader) {
    DoubleConsumer progress =
        share -> {
          if (monitor.isCancelled()) {
            throw new CancellationException("reading " + name + " was stopped");
          }
          monitor.progress(share, List.of());
        };
    DataRows data = new DataRows(this, file.source() instanceof DelimitedText, reader);
    search(
        progress,
        row -> {
          data.add(row);
          return false;
        });
    if (!data.finish()) {
      throw error("the table has a header, but no rows." + file.source().elsewhere());
    }
  }

  /** Counts a row that is not used, for the notes. */
  public void leaveOut(Row row, String reason) {
    notes.leaveOut(row, reason);
  }

  /** Adds to the notes, once, how something was understood. */
  public void note(String remark) {
    notes.add(remark);
  }

  /** Returns what was assumed so far, and how many rows were left out and why. */
  public List<String> notes() {
    return notes.sentences();
  }

  /** Returns the day of the first timestamp that was read, from whose start all of them count. */
  public Optional<LocalDate> firstDay() {
    return Optional.ofNullable(firstDay);
  }

  /** Returns an error about the whole table, to be thrown. */
  public ModelException error(String message) {
    return new ModelException(message).at(Place.of(name));
  }

  /** Returns an error about a row, to be thrown. */
  public ModelException error(Row row, String message) {
    return new ModelException(message).at(new Place(name, row.line(), 0));
  }

  TableFormat format() {
    return format;
  }

  boolean expectsDecimalPoint() {
    return file.source().expectsDecimalPoint();
  }

  /** Counting from a day nearby keeps the last decimals of a second. */
  double secondsTo(LocalDate day) {
    if (firstDay == null) {
      firstDay = day;
    }
    return 86_400.0 * (day.toEpochDay() - firstDay.toEpochDay());
  }

  /** Reads the table afresh, until a row passes the test. */
  boolean search(Predicate<Row> found) {
    return search(share -> {}, found);
  }

  private boolean search(DoubleConsumer progress, Predicate<Row> found) {
    return file.search(progress, row -> row.line() > heading.lastLine() && found.test(row));
  }
}
