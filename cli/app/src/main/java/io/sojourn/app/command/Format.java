package io.sojourn.app.command;

import java.util.Locale;

/** How a command prints its results. */
public enum Format {
  /** For people. */
  TABLE,
  /** For programs. */
  JSON,
  /** For spreadsheets. */
  CSV;

  /** The flag that chooses. */
  public static final Flag FLAG =
      Flag.of("--format", "FORMAT", "table (the default), json or csv.")
          .among("table", "json", "csv");

  /** Returns the format that was chosen. */
  public static Format of(Invocation call) {
    return valueOf(call.value(FLAG).orElse("table").toUpperCase(Locale.ROOT));
  }
}
