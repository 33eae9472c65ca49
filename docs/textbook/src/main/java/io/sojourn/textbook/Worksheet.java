package io.sojourn.textbook;

import io.sojourn.reports.text.Digits;
import io.sojourn.reports.text.Style;
import io.sojourn.reports.text.TextTable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The labelled results of a chapter's program, in the order in which it found them. */
public final class Worksheet {
  private final Map<String, Double> lines = new LinkedHashMap<>();

  /** Creates an empty sheet. */
  public Worksheet() {}

  /** Adds a line. */
  public void add(String label, double value) {
    lines.put(label, value);
  }

  Map<String, Double> lines() {
    return Collections.unmodifiableMap(lines);
  }

  /** Returns the lines as a table. */
  @Override
  public String toString() {
    TextTable table = new TextTable();
    lines.forEach((label, value) -> table.row(label, Digits.of(value)));
    return table.render(Style.PLAIN);
  }
}
