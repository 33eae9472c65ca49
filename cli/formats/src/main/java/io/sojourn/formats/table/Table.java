package io.sojourn.formats.table;

import io.sojourn.error.ModelException;
import io.sojourn.error.Place;
import io.sojourn.error.Words;
import io.sojourn.solver.Monitor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
  static final Pattern TOTAL =
      Pattern.compile(
          "(grand ?)?(totals?|totale|totaal|sum|summe|gesamt|average|mean):?",
          Pattern.CASE_INSENSITIVE);

  private final String name;
  private final TableFormat format;
  private final Notes notes;
  private final RowSource source;
  private final Heading heading;
  private @Nullable LocalDate firstDay;

  private Table(String name, TableFormat format, Notes notes, RowSource source, Heading heading) {
    this.name = name;
    this.format = format;
    this.notes = notes;
    this.source = source;
    this.heading = heading;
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
  public static Table open(Path file, String name, TableFormat format) {
    Notes notes = new Notes(name);
    try {
      RowSource source = source(file, format, notes);
      List<Row> first;
      try (Stream<Row> rows = source.rows(share -> {})) {
        first = rows.filter(row -> row.width() > 0).limit(ROWS_FOR_HEADER).toList();
      }
      if (first.isEmpty()) {
        throw new ModelException(
            "the table is empty. It needs a header and rows." + source.elsewhere());
      }
      Heading heading = Heading.find(first);
      heading.above().stream()
          .filter(row -> !Heading.isComment(row))
          .forEach(row -> notes.leaveOut(row, "above the header"));
      heading
          .units()
          .ifPresent(row -> notes.leaveOut(row, "units below the header, which are not applied"));
      return new Table(name, format, notes, source, heading);
    } catch (IOException | RuntimeException failure) {
      throw unreadable(name, failure);
    }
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
              + source.elsewhere());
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
            throw new java.util.concurrent.CancellationException(
                "reading " + name + " was stopped");
          }
          monitor.progress(share, List.of());
        };
    // One row is held back, as only the last can be a row of totals.
    Row[] held = new Row[1];
    scan(
        progress,
        row -> {
          if (isData(row)) {
            if (held[0] != null) {
              reader.accept(held[0]);
            }
            held[0] = row;
          }
          return false;
        });
    if (held[0] == null) {
      throw error("the table has a header, but no rows." + source.elsewhere());
    }
    if (held[0].filled().stream()
        .filter(cell -> !Cells.isValue(cell))
        .map(cell -> TOTAL.matcher(cell).matches())
        .findFirst()
        .orElse(false)) {
      leaveOut(held[0], "totals below the data");
    } else {
      reader.accept(held[0]);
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
    return source.expectsDecimalPoint();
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
    return scan(share -> {}, found);
  }

  private boolean scan(DoubleConsumer progress, Predicate<Row> stop) {
    try (Stream<Row> rows = source.rows(progress)) {
      return rows.anyMatch(row -> row.line() > heading.lastLine() && stop.test(row));
    } catch (IOException | RuntimeException failure) {
      throw unreadable(name, failure);
    }
  }

  private boolean isData(Row row) {
    int width = row.width();
    if (width > header().size() && source instanceof DelimitedText) {
      throw error(
          row,
          "this row has "
              + width
              + " cells, and the header "
              + header().size()
              + ". Put a cell that holds the separator in quotes, or name every column.");
    }
    if (Heading.isComment(row)) {
      leaveOut(row, "a comment");
      return false;
    }
    if (width > 0
        && row.cell(0).equals(header().get(0))
        && !Cells.isValue(row.cell(0))
        && IntStream.range(0, header().size()).allMatch(i -> row.cell(i).equals(header().get(i)))) {
      leaveOut(row, "the header again");
      return false;
    }
    return width > 0;
  }

  private static RowSource source(Path file, TableFormat format, Notes notes) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new ModelException("this is a folder or a device. Name a CSV, TSV or xlsx file.");
    }
    String signature;
    try (InputStream bytes = Files.newInputStream(file)) {
      signature = java.util.HexFormat.of().formatHex(bytes.readNBytes(4));
    }
    return switch (signature) {
      case "504b0304" -> Workbook.open(file, format);
      case "d0cf11e0" ->
          throw new ModelException(
              "this is an old xls workbook, or one with a password. Save it as plain xlsx or as CSV.");
      default -> DelimitedText.open(file, format, notes::add);
    };
  }

  /** The parsers report a damaged file by exceptions of many kinds. */
  private static RuntimeException unreadable(String name, Exception failure) {
    if (failure instanceof ModelException mistake) {
      return mistake.at(Place.of(name));
    }
    if (failure instanceof java.util.concurrent.CancellationException stopped) {
      return stopped;
    }
    Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
    String message =
        failure instanceof NoSuchFileException
            ? "there is no such file. Check its name and folder."
            : failure instanceof AccessDeniedException
                ? "the file may not be read. Check its permissions."
                : "the table cannot be read ("
                    + cause.getMessage()
                    + "). Look for a quote that is not closed, or save the file again.";
    ModelException mistake = new ModelException(message).at(Place.of(name));
    mistake.initCause(failure);
    return mistake;
  }
}
