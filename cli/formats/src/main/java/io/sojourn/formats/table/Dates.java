package io.sojourn.formats.table;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A date as it was written, with any time behind it. Which part is the day may be open.
 *
 * @param parts three numbers, in the order written
 * @param orders the orders in which they are a real date
 */
record Dates(int[] parts, Set<Dates.Order> orders, Clock time) {
  /** The day from which spreadsheets count. */
  static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

  private static final Clock MIDNIGHT = new Clock(0, Clock.Form.FULL, 0);

  /** The positions of the year, the month and the day. */
  enum Order {
    DMY(2, 1, 0),
    MDY(2, 0, 1),
    YMD(0, 1, 2);

    private final int year;
    private final int month;
    private final int day;

    Order(int year, int month, int day) {
      this.year = year;
      this.month = month;
      this.day = day;
    }

    private int year(int[] parts) {
      int written = parts[year];
      return written >= 100 ? written : written + (written < 70 ? 2000 : 1900);
    }

    private boolean fits(int[] parts) {
      return parts[month] >= 1
          && parts[month] <= 12
          && parts[day] >= 1
          && (parts[year] < 100 || (parts[year] >= 1000 && parts[year] <= 9999))
          && parts[day] <= Month.of(parts[month]).length(Year.isLeap(year(parts)));
    }

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  LocalDate in(Order order) {
    return LocalDate.of(order.year(parts), parts[order.month], parts[order.day]);
  }

  /**
   * Tells whether the spelling fixes the order, whatever the other dates of the column are like.
   */
  boolean speaksForItself() {
    return parts[0] >= 1000;
  }

  /** Reads a date; null if the text is none. Six or eight bare digits count as one. */
  static @Nullable Dates read(String written) {
    Cursor text = new Cursor(written);
    String word = text.word();
    if (named(word, DayOfWeek.values()) > 0) {
      text.skip(" ,.");
      word = text.word();
    }
    text.skip(" .-");
    int first = text.integer();
    if (first < 0) {
      return null;
    }
    if (!word.isEmpty()) {
      text.skip("stndrh ,-");
      return withMonth(text.integer(), word, first, text);
    }
    if (text.digits() == 6 || text.digits() == 8) {
      boolean yearLast = text.digits() == 8 && !Order.YMD.fits(split(first, 100));
      return of(split(first, yearLast ? 10_000 : 100), EnumSet.allOf(Order.class), text);
    }
    char mark = text.peek();
    text.skip("-/. ");
    String month = text.word();
    if (!month.isEmpty()) {
      text.skip("-/., ");
      int last = text.integer();
      return first > 31 ? withMonth(first, month, last, text) : withMonth(last, month, first, text);
    }
    int second = text.integer();
    if ("-/.".indexOf(mark) < 0 || !text.take(mark)) {
      return null;
    }
    text.skip(" ");
    // By custom the year leads only with hyphens, and the month never with points.
    Set<Order> usual =
        first > 31 || mark == '-'
            ? EnumSet.allOf(Order.class)
            : mark == '.' ? EnumSet.of(Order.DMY) : EnumSet.of(Order.DMY, Order.MDY);
    return of(new int[] {first, second, text.integer()}, usual, text);
  }

  /** Tells whether the parts are a real date in an order, be it a usual one or not. */
  boolean allows(Order order) {
    return order.fits(parts);
  }

  private static int[] split(int digits, int lastPart) {
    return new int[] {digits / lastPart / 100, digits / lastPart % 100, digits % lastPart};
  }

  private static @Nullable Dates withMonth(int year, String month, int day, Cursor text) {
    int[] parts = {year, named(month, Month.values()), day};
    parts[0] = year < 0 ? year : Order.YMD.year(parts);
    return of(parts, EnumSet.of(Order.YMD), text);
  }

  private static @Nullable Dates of(int[] parts, Set<Order> orders, Cursor text) {
    orders.removeIf(order -> !order.fits(parts));
    text.skip("Tt ,_");
    Clock time = text.atEnd() ? MIDNIGHT : Clock.read(text);
    boolean valid = parts[0] >= 0 && parts[2] >= 0 && !orders.isEmpty();
    return valid && time != null && time.seconds() <= 86_400
        ? new Dates(parts, orders, time)
        : null;
  }

  /** Returns the place, from 1, of the English name that starts so; 0 if none does. */
  private static int named(String start, Enum<?>[] names) {
    for (int i = 0; start.length() >= 3 && i < names.length; i++) {
      if (names[i].name().regionMatches(true, 0, start, 0, start.length())) {
        return i + 1;
      }
    }
    return 0;
  }
}
