package io.sojourn.formats.table;

import java.io.IOException;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/** A file that gives its rows from the start, as often as it is asked. */
interface RowSource {
  /**
   * Returns all rows, empty ones too, and tells what share of the file has been read. Close the
   * stream.
   */
  Stream<Row> rows(DoubleConsumer progress) throws IOException;

  /** Tells whether {@code 1.234} is more than one, unless the table shows otherwise. */
  boolean expectsDecimalPoint();

  /**
   * Returns where else a missing column may be, as a sentence with a space before it, or nothing.
   */
  String elsewhere();
}
