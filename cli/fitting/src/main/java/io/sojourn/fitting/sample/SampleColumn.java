package io.sojourn.fitting.sample;

import io.sojourn.error.ModelException;
import io.sojourn.expression.Unit;
import io.sojourn.formats.table.Cells;
import io.sojourn.formats.table.ColumnValues;
import io.sojourn.formats.table.Condition;
import io.sojourn.formats.table.Rows;
import io.sojourn.formats.table.Table;
import io.sojourn.formats.table.Value;
import io.sojourn.formats.text.Plural;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Fits laws to one column. Of timestamps, it fits the gaps. */
public final class SampleColumn {
  private static final int MOST_FOR_COUNTS = 60;

  /** What the values are. */
  public enum Nature {
    /** Times or other sizes, which may have been rounded. */
    TIMES,
    /** Whole numbers by their nature. */
    COUNTS
  }

  private final Rows rows;
  private final Cells cells;
  private Optional<Condition> censoring = Optional.empty();
  private Optional<Nature> nature = Optional.empty();

  private SampleColumn(Rows rows, Cells cells) {
    this.rows = rows;
    this.cells = cells;
  }

  /** Takes the column of a name. */
  public static SampleColumn named(Rows rows, String column) {
    return new SampleColumn(rows, rows.table().column(column));
  }

  /** Takes the column of a table that has only one. */
  public static SampleColumn only(Rows rows) {
    Table table = rows.table();
    List<String> names = table.header().stream().filter(name -> !name.isEmpty()).toList();
    if (names.size() != 1) {
      throw table.error(
          "the table has "
              + names.size()
              + " columns. Pick one with `--column`: "
              + String.join(", ", names)
              + ".");
    }
    return named(rows, names.get(0));
  }

  /**
   * Says that where a condition holds, the true value is only known to exceed the one in the cell.
   */
  public SampleColumn censoredWhere(String condition) {
    censoring = Optional.of(rows.condition(condition));
    return this;
  }

  /** Says what the values are. Else small whole numbers without a unit are counts. */
  public SampleColumn holding(Nature given) {
    nature = Optional.of(given);
    return this;
  }

  /** Reads the rows and ranks the laws. */
  public FittedSample fit() {
    BitSet censored = new BitSet();
    int[] count = {0};
    ColumnValues column =
        ColumnValues.read(
            rows,
            cells,
            row -> censored.set(count[0]++, censoring.isPresent() && censoring.get().holds(row)));
    double[] values = column.values();
    boolean instants = column.areInstants();
    if (values.length < (instants ? 3 : 2)) {
      throw rows.tooFew(
          "`"
              + cells.name()
              + "` has "
              + Plural.of(values.length, "value")
              + ", too few to fit a law to.");
    }
    Optional<Unit> unit =
        column.type() == Value.Type.NUMBER
            ? rows.unit()
            : rows.unit().or(() -> Optional.of(Unit.S));
    if (instants) {
      if (censoring.isPresent()) {
        throw rows.table()
            .error(
                "`"
                    + cells.name()
                    + "` holds instants, whose gaps cannot be censored. Name a column of durations.");
      }
      rows.table()
          .note("`" + cells.name() + "` holds instants, so the gaps between them were fitted.");
      Arrays.sort(values);
      return FittedSample.ofGaps("gaps of " + cells.name(), values, unit);
    }
    if (censoring.isPresent()) {
      if (nature.equals(Optional.of(Nature.COUNTS))) {
        throw new ModelException(
            "only times can be fitted with censoring. Leave out `--censored` or `--as counts`.");
      }
      return FittedSample.ofCensored(cells.name(), values, censored, unit);
    }
    return nature.orElseGet(() -> guess(values, unit)) == Nature.COUNTS
        ? FittedSample.ofCounts(cells.name(), values)
        : FittedSample.ofTimes(cells.name(), values, unit);
  }

  private Nature guess(double[] values, Optional<Unit> unit) {
    if (unit.isEmpty()
        && DoubleStream.of(values)
            .allMatch(
                value -> value == Math.rint(value) && value >= 0 && value <= MOST_FOR_COUNTS)) {
      rows.table()
          .note(
              "`"
                  + cells.name()
                  + "` holds small whole numbers, which were fitted as counts. If they are rounded times, give their `--unit`, or `--as times`.");
      return Nature.COUNTS;
    }
    return Nature.TIMES;
  }
}
