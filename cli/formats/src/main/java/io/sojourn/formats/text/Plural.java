package io.sojourn.formats.text;

import java.util.Locale;

/** A count with the words that agree with it. */
public final class Plural {
  private Plural() {}

  /** Writes {@code 1 row} or {@code 1,200 rows}. */
  public static String of(long count, String noun) {
    return of(count, noun, noun + "s");
  }

  /** Writes {@code 1 row is} or {@code 1,200 rows are}. */
  public static String of(long count, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
  }
}
