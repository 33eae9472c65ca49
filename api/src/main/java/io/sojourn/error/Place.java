package io.sojourn.error;

import java.io.Serializable;

/**
 * A position in a text that a user wrote.
 *
 * @param source the file's name as the user gave it
 * @param line counted from 1; 0 where the whole source is meant
 * @param column counted from 1; 0 where the whole line is meant
 */
public record Place(String source, int line, int column) implements Serializable {
  /** Returns the place that stands for a whole file. */
  public static Place of(String source) {
    return new Place(source, 0, 0);
  }

  @Override
  public String toString() {
    return source + (line > 0 ? ":" + line : "") + (column > 0 ? ":" + column : "");
  }
}
