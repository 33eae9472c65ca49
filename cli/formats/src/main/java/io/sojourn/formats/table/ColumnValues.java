package io.sojourn.formats.table;

import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/**
 * The filled cells of one column, in the order of its rows.
 *
 * @param values their {@linkplain Rows#size sizes}
 * @param type what the cells hold
 */
public record ColumnValues(double[] values, Value.Type type) {
  /**
   * Reads the rows, and counts the blank cells as left out.
   *
   * @param onValue is told of each row that gives a value
   */
  public static ColumnValues read(Rows rows, Cells cells, Consumer<Row> onValue) {
    DoubleStream.Builder values = DoubleStream.builder();
    String blank = "`" + cells.name() + "` is blank";
    rows.forEach(
        row -> {
          Value value = cells.amount(row);
          if (value.isBlank()) {
            rows.table().leaveOut(row, blank);
          } else {
            values.add(rows.size(value));
            onValue.accept(row);
          }
        });
    return new ColumnValues(values.build().toArray(), cells.type());
  }

  /** Tells whether these are points in time, not amounts. */
  public boolean areInstants() {
    return type == Value.Type.TIMESTAMP || type == Value.Type.TIME_OF_DAY;
  }
}
