package io.sojourn.solver;

import java.util.List;

/**
 * Takes a row for each customer or period of a simulation's first replication, on one thread at a
 * time.
 */
public interface Trace {
  /** Takes the headers, once and first. */
  void columns(List<String> headers);

  /** Takes a row of numbers and texts; an empty text is a missing value. */
  void row(List<?> cells);
}
