package io.sojourn.spec;

import java.util.OptionalDouble;

/** Opens the tables that a model names. The module that reads files provides it. */
@FunctionalInterface
public interface DataSource {
  /** Refuses every table, for a model that came from no file. */
  DataSource NONE =
      (reference, interval) -> {
        throw reference.error("a data file cannot be read here. List the values in the model.");
      };

  /**
   * Reads what the keys of {@link Shapes#TABLE} pick; {@code times} is not applied.
   *
   * @param interval for volumes, the time into which the rows of a day are summed
   */
  Column read(Field reference, OptionalDouble interval);

  /**
   * The filled cells of a column, in the table's order. Durations and timestamps are in the model's
   * unit.
   *
   * @param rows the row that each value stood in, so that two columns can be paired
   * @param timestamps whether the values are instants, counted from the earliest
   */
  record Column(double[] values, int[] rows, boolean timestamps) {}
}
