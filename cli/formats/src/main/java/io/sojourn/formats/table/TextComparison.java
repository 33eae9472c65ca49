package io.sojourn.formats.table;

import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import io.sojourn.expression.Operator;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * Compares a column with a text in quotes: as dates or times if the text is one, and else as words.
 */
final class TextComparison implements ToDoubleFunction<Row> {
  private static final int MOST_REMEMBERED = 30;

  private final Cells cells;
  private final Operator operator;
  private final String text;
  private final int direction;
  private final ToDoubleFunction<Row> difference;
  private final Set<String> others = new LinkedHashSet<>();
  private boolean seen;

  TextComparison(Table table, Cells cells, Operator operator, String written, boolean textFirst) {
    this.cells = cells;
    this.operator = operator;
    this.text = Normalizer.normalize(written.strip(), Normalizer.Form.NFC);
    this.direction = textFirst ? -1 : 1;
    Dates date = Numerals.isNumber(text) ? null : Dates.read(text);
    Clock clock = Clock.read(new Cursor(text));
    if (date != null) {
      double bound = table.secondsTo(day(date, text, table.format())) + date.time().seconds();
      boolean wholeDay = text.indexOf(':') < 0;
      this.difference =
          row ->
              (wholeDay
                      ? 86_400 * Math.floor(cells.day(row).number() / 86_400)
                      : cells.day(row).number())
                  - bound;
    } else if (clock != null) {
      this.difference = row -> timeOfDay(cells, row) - clock.seconds();
    } else if (operator == Operator.EQUAL || operator == Operator.UNEQUAL) {
      this.difference = row -> isText(cells.text(row)) ? 0 : 1;
    } else {
      throw new ModelException(
          "\""
              + text
              + "\" is no date or time, so it can only be compared by = or !=. Write a number without quotes.");
    }
  }

  /** Reads a date that stands in a model or a condition. */
  static LocalDate day(Dates date, String text, TableFormat format) {
    List<Dates.Order> orders =
        date.orders().stream()
            .filter(
                order ->
                    date.orders().size() == 1
                        || format.get("dates").map(order.word()::equals).orElse(true))
            .toList();
    if (orders.stream().map(date::in).distinct().count() != 1) {
      throw new ModelException(
          "`"
              + text
              + "` does not tell which part is the day. Write the year first, as in 2025-03-04.");
    }
    return date.in(orders.get(0));
  }

  @Override
  public double applyAsDouble(Row row) {
    double sign = Math.signum(difference.applyAsDouble(row));
    return Double.isNaN(sign) ? sign : operator.apply(direction * sign, 0);
  }

  Optional<String> unseen() {
    return seen || others.isEmpty() || text.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "no row has \""
                + text
                + "\" in `"
                + cells.name()
                + "`. "
                + Words.suggestion(text, others));
  }

  private static double timeOfDay(Cells cells, Row row) {
    Value value = cells.instant(row);
    if (value.type() == Value.Type.NUMBER) {
      throw cells.error(
          row, "a bare number, but is compared with a time. Compare it with a number.");
    }
    return value.type() == Value.Type.TIMESTAMP
        ? value.number() - 86_400 * Math.floor(value.number() / 86_400)
        : value.number();
  }

  private boolean isText(String cell) {
    boolean same =
        text.isEmpty()
            ? Cells.isBlank(cell)
            : text.equalsIgnoreCase(Normalizer.normalize(cell, Normalizer.Form.NFC));
    seen |= same;
    if (!seen && !cell.isEmpty() && others.size() < MOST_REMEMBERED) {
      others.add(cell);
    }
    return same;
  }
}
