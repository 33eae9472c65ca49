package io.sojourn.formats.table;

import io.sojourn.error.ModelException;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Reads the cells of one column. They must be of one kind, and follow one convention for decimals
 * and dates; a cell that does not is a {@link ModelException} with its line.
 */
public final class Cells {
  private static final Set<String> BLANKS =
      Set.of(
          "", "-", "--", "\u2013", "\u2014", ".", "na", "n/a", "#n/a", "<na>", "nan", "nat", "null",
          "none", "\\n");

  private static final Pattern SERIAL = Pattern.compile("\\d{5}([.,]\\d+)?");

  private final Table table;
  private final int column;
  private final DecimalMark decimals;
  private final DateOrder dates;
  private Value.Type type = Value.Type.BLANK;

  Cells(Table table, int column) {
    this.table = table;
    this.column = column;
    this.decimals = new DecimalMark(table, column);
    this.dates = new DateOrder(table, column);
  }

  /** Returns the header. */
  public String name() {
    return table.header().get(column);
  }

  /** Returns what the cells that were read so far hold; blanks and a bare 0 tell nothing. */
  Value.Type type() {
    return type == Value.Type.BLANK ? Value.Type.NUMBER : type;
  }

  /** Returns the text, without the spaces around it. */
  public String text(Row row) {
    return row.cell(column);
  }

  /** Reads a number, a duration or a timestamp. {@code 0:02:46} is a duration. */
  public Value amount(Row row) {
    return checked(row, text -> parse(text, false));
  }

  /** Reads a number, a time of day or a timestamp. {@code 9:05} is a time of day. */
  public Value instant(Row row) {
    return checked(row, text -> parse(text, true));
  }

  /**
   * Reads a date as a timestamp. Bare digits are one: {@code 990201}, or a spreadsheet's {@code
   * 45719}.
   */
  public Value day(Row row) {
    return checked(
        row,
        text -> {
          Dates date = Dates.read(text);
          if (date != null) {
            return timestamp(dates.read(date), date.time().seconds(), date.time().offset());
          }
          if (SERIAL.matcher(text).matches()
              && (text.length() > 5 || table.format().get("dates").isEmpty())) {
            table.note(
                "the numbers in `"
                    + name()
                    + "` were read as a spreadsheet's days since 1900. Have they lost a leading zero? "
                    + TableFormat.remedy("dates", "ymd"));
            double days = decimals.read(text);
            return timestamp(
                Dates.SERIAL_ZERO.plusDays((long) days),
                Math.rint(days % 1 * 86_400_000) / 1000,
                0);
          }
          date =
              text.length() < 8
                  ? Dates.read(
                      "0".repeat(text.length() == 7 ? 1 : Math.max(0, 6 - text.length())) + text)
                  : null;
          if (date == null || table.format().get("dates").isEmpty()) {
            throw new ModelException("which is no date. Write one such as 2025-03-04.");
          }
          return timestamp(dates.read(date), 0, 0);
        });
  }

  /**
   * Returns an error about this column's cell in a row, to be thrown; the problem follows the
   * cell's text.
   */
  public ModelException error(Row row, String problem) {
    String text = text(row);
    return table.error(
        row,
        "`"
            + name()
            + "` is `"
            + (text.length() > 60 ? text.substring(0, 57) + "..." : text)
            + "`, "
            + problem);
  }

  /** Tells whether a text has any meaning as a value, in any convention. */
  static boolean isValue(String text) {
    return Numerals.isNumber(text)
        || Clock.read(new Cursor(text)) != null
        || Dates.read(text) != null
        || !Double.isNaN(Durations.seconds(text, number -> 1));
  }

  static boolean isBlank(String text) {
    return text.isEmpty()
        || (text.length() <= 4
            && !Character.isDigit(text.charAt(0))
            && BLANKS.contains(text.toLowerCase(Locale.ROOT)));
  }

  private Value checked(Row row, Function<String, Value> parser) {
    String text = plain(text(row));
    if (isBlank(text)) {
      return Value.BLANK;
    }
    Value value;
    try {
      value = parser.apply(text);
    } catch (ModelException problem) {
      throw problem.place().isPresent() ? problem : error(row, problem.getMessage());
    }
    // No time at all needs no unit.
    boolean bareZero =
        value.type() == Value.Type.NUMBER
            && value.number() == 0
            && (type == Value.Type.BLANK || type == Value.Type.DURATION);
    if (value.type() != type && !bareZero) {
      if (type != Value.Type.BLANK) {
        throw error(
            row,
            "a "
                + word(value.type())
                + ", but a cell above it holds a "
                + word(type)
                + ". Write them all one way.");
      }
      type = value.type();
    }
    return value;
  }

  private Value parse(String text, boolean instant) {
    double number = decimals.read(text);
    if (Double.isFinite(number)) {
      return new Value(Value.Type.NUMBER, number, 0);
    }
    Cursor cursor = new Cursor(text);
    int sign = cursor.take('-') ? -1 : 1;
    Clock clock = Clock.read(cursor);
    if (clock != null) {
      return (instant || clock.form() == Clock.Form.TIME_OF_DAY) && sign > 0
          ? new Value(Value.Type.TIME_OF_DAY, clock.seconds(), clock.offset())
          : new Value(Value.Type.DURATION, sign * duration(clock), 0);
    }
    Dates date = Dates.read(text);
    if (date != null) {
      return timestamp(dates.read(date), date.time().seconds(), date.time().offset());
    }
    double seconds = Durations.seconds(sign < 0 ? text.substring(1) : text, decimals::read);
    if (Double.isNaN(seconds)) {
      throw new ModelException(
          "which is no number, duration or time. Correct the cell, or leave its row out with `where`.");
    }
    return new Value(Value.Type.DURATION, sign * seconds, 0);
  }

  private double duration(Clock clock) {
    if (clock.form() != Clock.Form.TWO_PARTS) {
      return clock.seconds();
    }
    String meaning =
        table
            .format()
            .get("durations")
            .orElseThrow(
                () ->
                    new ModelException(
                        "which may be hours and minutes, or minutes and seconds. "
                            + TableFormat.remedy("durations", "h:mm", "m:ss")));
    return meaning.equals("h:mm") ? clock.seconds() : clock.seconds() / 60;
  }

  private Value timestamp(LocalDate day, double seconds, int offset) {
    return new Value(Value.Type.TIMESTAMP, table.secondsTo(day) + seconds, offset);
  }

  private static String word(Value.Type type) {
    return type.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Undoes typography, and the marks by which a spreadsheet is told to keep a number as text. */
  private static String plain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > 127 || (i == 0 && (c == '\'' || c == '='))) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
            .replace('\u2212', '-')
            .replaceFirst("^'|^=\"(.*)\"$", "$1");
      }
    }
    return text;
  }
}
