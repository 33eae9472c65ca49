package io.sojourn.formats;

import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import io.sojourn.formats.table.ColumnValues;
import io.sojourn.formats.table.Rows;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/**
 * A CSV, TSV or xlsx table, and how it is to be read. It is immutable, and the file is read anew
 * each time.
 *
 * <pre>{@code
 * double[] talk = DataFile.of(Path.of("calls.csv")).where("outcome = 'served'").column("talk", System.err::println);
 * }</pre>
 *
 * <p>The encoding, the separator, the header and the forms of numbers and dates are told from the
 * file. What it leaves ambiguous is a {@link ModelException} that names the {@linkplain #with
 * setting} to give.
 */
public final class DataFile {
  private final Path path;
  private final Map<String, String> settings;

  private DataFile(Path path, Map<String, String> settings) {
    this.path = path;
    this.settings = Map.copyOf(settings);
  }

  /** Returns all rows of a table, whose bare numbers have no unit. */
  public static DataFile of(Path path) {
    return new DataFile(path, Map.of());
  }

  /**
   * Returns only the rows for which a condition on the columns holds. It replaces any earlier one.
   */
  public DataFile where(String condition) {
    return with("where", condition);
  }

  /**
   * Returns this table with a setting.
   *
   * @param key the name of a flag of {@code sojourn fit}: {@code unit}, {@code where}, {@code
   *     sheet}, {@code encoding}, {@code dates}, {@code decimal} or {@code durations}
   */
  public DataFile with(String key, String value) {
    if (!Rows.SETTINGS.contains(key)) {
      throw new ModelException(
          "a table has no setting `" + key + "`. " + Words.suggestion(key, Rows.SETTINGS));
    }
    Map<String, String> more = new HashMap<>(settings);
    more.put(key, value);
    return new DataFile(path, more);
  }

  /** Returns where the table is. */
  public Path path() {
    return path;
  }

  /** Returns the settings that were given, by their keys. */
  public Map<String, String> settings() {
    return settings;
  }

  /** Returns the names of the columns. Those of a table without a header are 1, 2, and so on. */
  public List<String> header() {
    return open().table().header();
  }

  /**
   * Returns the values of a column in the order of its rows, without the blanks. Durations are in
   * the {@code unit}, or else in seconds. So are timestamps, which count from the earliest.
   *
   * @param warnings takes what was assumed, and how many rows were left out and why
   */
  public double[] column(String name, Consumer<String> warnings) {
    Rows rows = open();
    ColumnValues column = ColumnValues.read(rows, rows.table().column(name), row -> {});
    rows.table().notes().forEach(warnings);
    double origin = column.areInstants() ? DoubleStream.of(column.values()).min().orElseThrow() : 0;
    return DoubleStream.of(column.values()).map(value -> value - origin).toArray();
  }

  private Rows open() {
    return Rows.open(path, path.toString(), settings);
  }
}
