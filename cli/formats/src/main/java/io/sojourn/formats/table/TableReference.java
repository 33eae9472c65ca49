package io.sojourn.formats.table;

import io.sojourn.error.ModelException;
import io.sojourn.expression.Expression.Literal;
import io.sojourn.expression.Operator;
import io.sojourn.expression.Unit;
import io.sojourn.formats.text.Plural;
import io.sojourn.solver.Monitor;
import io.sojourn.spec.DataSource.Column;
import io.sojourn.spec.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Picks from a table what the keys of a model file ask for: a column, a row or a day's volumes. */
final class TableReference {
  private final Table table;
  private final Field keys;
  private final Optional<Condition> where;
  private final DoubleStream.Builder values = DoubleStream.builder();
  private final IntStream.Builder places = IntStream.builder();
  private Value.Type type = Value.Type.NUMBER;

  TableReference(Table table, Field keys) {
    this.table = table;
    this.keys = keys;
    this.where =
        keys.find("where")
            .map(
                text ->
                    under(
                        "where",
                        () ->
                            new Condition(
                                table, text.text(), keys.reading().context(), tick(keys))));
  }

  /** Returns the unit, if {@code times} is exactly one of some unit. */
  private static Optional<Unit> unitOfTimes(Field keys) {
    Optional<Literal> times =
        keys.find("times").map(Field::literal).filter(literal -> literal.timePower() == 1);
    return keys.reading()
        .context()
        .unit()
        .flatMap(
            own ->
                times.flatMap(
                    literal ->
                        Stream.of(Unit.values())
                            .filter(unit -> Operator.same(unit.convert(1, own), literal.value()))
                            .findFirst()));
  }

  Column read(OptionalDouble interval) {
    if (keys.has("timestamp") || keys.has("day")) {
      return volumes(interval);
    }
    Field picked = keys.oneOf("column", "row");
    if (picked.key().equals("row")) {
      readRow(picked.text().strip());
    } else {
      readColumn(under("column", () -> table.column(picked.text())));
    }
    double[] found = values.build().toArray();
    if (found.length == 0) {
      throw table.error(
          "no value is left in "
              + picked
              + ". "
              + String.join(" ", table.notes()).replace(table.name() + ": ", ""));
    }
    boolean instants =
        type == Value.Type.TIMESTAMP || type == Value.Type.TIME_OF_DAY || areTimesOfDay(found);
    if (type != Value.Type.NUMBER) {
      Unit unit = unitOfValues();
      double origin = instants ? DoubleStream.of(found).min().orElseThrow() : 0;
      Arrays.setAll(found, i -> Unit.S.convert(found[i] - origin, unit));
    }
    return new Column(found, places.build().toArray(), instants);
  }

  private void readColumn(Cells cells) {
    String blank = "`" + cells.name() + "` is blank";
    boolean instants = keys.key().equals("at");
    double[] previous = {0};
    forEach(
        row -> {
          Value value = instants ? cells.instant(row) : cells.amount(row);
          if (value.isBlank()) {
            table.leaveOut(row, blank);
            return;
          }
          if (value.type() == Value.Type.TIME_OF_DAY && value.number() < previous[0] - 43_200) {
            table.note(
                "`"
                    + cells.name()
                    + "` has no dates, so all its times count as one day's, though they start over. Give timestamps with dates.");
          }
          previous[0] = value.number();
          add(value, row.line());
        });
  }

  private void readRow(String item) {
    List<Cells> columns = table.itemAndPeriods();
    Row row = ItemRow.find(table, columns.get(0), item, this::forEach);
    int blanks = 0;
    for (int i = 1; i < columns.size(); i++) {
      Value value = columns.get(i).amount(row);
      if (value.isBlank()) {
        blanks++;
      } else {
        add(value, i);
      }
    }
    if (blanks > 0) {
      table.note(
          "in the row of `"
              + item
              + "`, "
              + Plural.of(blanks, "blank cell is", "blank cells are")
              + " left out, not read as 0.");
    }
  }

  private Column volumes(OptionalDouble interval) {
    if (interval.isEmpty()) {
      throw new ModelException(
          "`timestamp` and `day` are for the `volumes` of a staffing model. Pick a day's rows with `where`.");
    }
    Volumes volumes = new Volumes(table, keys, modelUnit().convert(interval.getAsDouble(), Unit.S));
    forEach(volumes::add);
    double[] sums = volumes.sums();
    return new Column(sums, IntStream.rangeClosed(1, sums.length).toArray(), false);
  }

  private void forEach(Consumer<Row> reader) {
    table.forEach(
        Monitor.NONE,
        row -> {
          if (where.isEmpty() || where.get().keeps(row)) {
            reader.accept(row);
          }
        });
    where.ifPresent(Condition::noteUnseenTexts);
  }

  private void add(Value value, int place) {
    type = value.type() == Value.Type.NUMBER ? type : value.type();
    values.add(value.in(Unit.S));
    places.add(place);
  }

  /** Gaps between arrivals do not rise from row to row, as the times on a clock do. */
  private boolean areTimesOfDay(double[] found) {
    boolean rising =
        type == Value.Type.DURATION
            && keys.key().equals("arrivals")
            && found.length >= 8
            && found[found.length - 1] > found[0]
            && IntStream.range(1, found.length).allMatch(i -> found[i] >= found[i - 1]);
    if (rising) {
      table.note("the times rise from row to row, and were read as times of day, not as gaps.");
    }
    return rising;
  }

  /**
   * Times that carry their own unit are given so that {@code times: 1 s} leaves them as they are.
   */
  private Unit unitOfValues() {
    Optional<Unit> given = unitOfTimes(keys);
    if (given.isEmpty()
        && keys.find("times").filter(times -> times.literal().timePower() != 0).isPresent()) {
      throw table
          .error(
              "the cells are times already, so `times` cannot give them a unit. Write it as a bare number, or remove it.")
          .under("times");
    }
    return given.orElseGet(this::modelUnit);
  }

  private Unit modelUnit() {
    return keys.reading()
        .context()
        .unit()
        .orElseThrow(
            () ->
                table.error(
                    "the table holds times, and the model's time has no unit. Give the model a `time_unit`."));
  }

  /**
   * Returns the time for which a bare 1 stands in {@code where}: {@code times} if that is one, or
   * else the model's unit.
   */
  static double tick(Field keys) {
    return keys.find("times")
        .map(Field::literal)
        .filter(times -> times.timePower() == 1 && times.value() > 0)
        .map(Literal::value)
        .orElse(1.0);
  }

  private static <T> T under(String key, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (ModelException mistake) {
      throw mistake.under(key);
    }
  }
}
