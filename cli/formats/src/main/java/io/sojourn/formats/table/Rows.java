package io.sojourn.formats.table;

import io.sojourn.error.ModelException;
import io.sojourn.expression.Context;
import io.sojourn.expression.Expression;
import io.sojourn.expression.Expression.Literal;
import io.sojourn.expression.Unit;
import io.sojourn.solver.Monitor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows of a table that are wanted, and what their bare numbers mean. They can be read once. */
public final class Rows {
  /** The keys that {@link #open} takes. */
  public static final List<String> SETTINGS =
      Stream.concat(Stream.of("where", "unit"), TableFormat.KEYS.stream()).toList();

  private final Table table;
  private final List<Condition> conditions = new ArrayList<>();
  private Optional<String> where = Optional.empty();
  private Optional<Unit> unit = Optional.empty();
  private double factor = 1;
  private Monitor monitor = Monitor.NONE;

  private Rows(Table table) {
    this.table = table;
  }

  /**
   * Opens a table.
   *
   * @param name what messages call the file
   * @param settings by their {@linkplain #SETTINGS keys}
   */
  public static Rows open(Path file, String name, Map<String, String> settings) {
    Map<String, String> format = new HashMap<>(settings);
    Optional<String> where = Optional.ofNullable(format.remove("where"));
    Optional<String> unit = Optional.ofNullable(format.remove("unit"));
    Rows rows = of(Table.open(file, name, new TableFormat(format)));
    where.ifPresent(rows::where);
    unit.ifPresent(rows::inUnitsOf);
    return rows;
  }

  /** Takes all rows, whose bare numbers have no unit. */
  public static Rows of(Table table) {
    return new Rows(table);
  }

  /** Keeps only the rows for which a condition on the columns holds. */
  public Rows where(String condition) {
    where = Optional.of(condition);
    return this;
  }

  /**
   * Says what a bare 1 stands for: a unit such as {@code min}, in which the results then are, or a
   * duration such as {@code 10 ms}, with results in seconds.
   */
  public Rows inUnitsOf(String time) {
    unit = Unit.of(time.strip());
    if (unit.isEmpty()) {
      if (!(Expression.parse(time, Context.NONE.withUnit(Unit.S)) instanceof Literal one)
          || one.timePower() != 1
          || !(one.value() > 0)
          || Double.isInfinite(one.value())) {
        throw new ModelException(
            "the unit `"
                + time
                + "` is unknown. Give ms, s, min, h, day or week, or a duration such as `10 ms`.");
      }
      unit = Optional.of(Unit.S);
      factor = one.value();
    }
    return this;
  }

  /** Reports the progress of reading. */
  public Rows watchedBy(Monitor watcher) {
    monitor = watcher;
    return this;
  }

  /** Returns the table, whose notes tell what was left out. */
  public Table table() {
    return table;
  }

  /** Returns the unit of bare numbers, if one was given. */
  public Optional<Unit> unit() {
    return unit;
  }

  /**
   * Returns the size of a cell in the {@linkplain #unit() unit}, or else in seconds; NaN for a
   * blank one.
   */
  public double size(Value cell) {
    return cell.type() == Value.Type.NUMBER ? factor * cell.number() : cell.in(unit.orElse(Unit.S));
  }

  /** Parses a further condition on the rows. */
  public Condition condition(String text) {
    Condition condition =
        new Condition(table, text, Context.NONE.withUnit(unit.orElse(Unit.S)), factor);
    conditions.add(condition);
    return condition;
  }

  /** Gives the reader each row that is kept. */
  public void forEach(Consumer<Row> reader) {
    Optional<Condition> kept = where.map(this::condition);
    table.forEach(
        monitor,
        row -> {
          if (kept.isEmpty() || kept.get().keeps(row)) {
            reader.accept(row);
          }
        });
    conditions.forEach(Condition::noteUnseenTexts);
  }

  /** Returns the error for too few values, with the reasons for which rows were left out. */
  public ModelException tooFew(String problem) {
    return table.error(
        Stream.concat(
                Stream.of(problem),
                table.notes().stream().map(note -> note.substring(table.name().length() + 2)))
            .collect(Collectors.joining("\n")));
  }
}
