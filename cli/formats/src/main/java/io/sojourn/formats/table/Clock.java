package io.sojourn.formats.table;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Digits around colons: a time of day or a duration.
 *
 * @param seconds with {@code 2:46} read as hours and minutes
 * @param offset the seconds ahead of UTC that were written behind it, or 0
 */
record Clock(double seconds, Clock.Form form, int offset) {
  /** What the spelling tells of the meaning. */
  enum Form {
    /** With AM, PM or a time zone. */
    TIME_OF_DAY,
    /** Hours and minutes, or minutes and seconds. */
    TWO_PARTS,
    /** Down to the seconds. */
    FULL
  }

  private static final Pattern TAIL =
      Pattern.compile(
          " ?(?:([ap])\\.? ?m\\.?)? ?(z|utc|gmt)? ?(?:([+-])(\\d\\d?):?(\\d\\d)?)?",
          Pattern.CASE_INSENSITIVE);

  /** Reads up to the end of the cell; null if that is no such time. */
  static @Nullable Clock read(Cursor text) {
    int first = text.integer();
    int second = text.take(':') ? text.integer() : -1;
    if (first < 0 || second < 0 || second > 59) {
      return null;
    }
    boolean full = text.take(':');
    int third = full ? text.integer() : 0;
    boolean fractional = text.peek() == '.' || text.peek() == ',';
    double fraction = text.fraction();
    if (third < 0 || third > 60) {
      return null;
    }
    double seconds =
        !full && fractional
            ? 60.0 * first + second + fraction
            : 3600.0 * first + 60 * second + third + fraction;
    if (text.atEnd()) {
      return new Clock(seconds, full || fractional ? Form.FULL : Form.TWO_PARTS, 0);
    }
    Matcher tail = TAIL.matcher(text.rest());
    if (!tail.matches() || first > (tail.group(1) == null ? 24 : 12)) {
      return null;
    }
    if (tail.group(1) != null) {
      seconds += 3600 * (first % 12 - first + (tail.group(1).equalsIgnoreCase("p") ? 12 : 0));
    }
    int offset =
        tail.group(3) == null
            ? 0
            : 3600 * Integer.parseInt(tail.group(4))
                + 60 * Integer.parseInt(Objects.requireNonNullElse(tail.group(5), "0"));
    return new Clock(seconds, Form.TIME_OF_DAY, "-".equals(tail.group(3)) ? -offset : offset);
  }
}
