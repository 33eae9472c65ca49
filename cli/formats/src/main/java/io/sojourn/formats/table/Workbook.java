package io.sojourn.formats.table;

import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/**
 * A sheet of an xlsx workbook. Its numbers, dates and times become text that has one meaning only.
 */
final class Workbook implements RowSource {

  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\\\.|[_*].|\\[(?![hms]+\\])[^\\]]*\\]|general");

  private enum Shown {
    NUMBER,
    DATE,
    TIME
  }

  private final Path file;
  private final List<String> sheets;
  private final String sheet;
  private final boolean styled;
  private final Map<String, Shown> formats = new HashMap<>();

  private Workbook(Path file, List<String> sheets, String sheet, boolean styled) {
    this.styled = styled;
    this.file = file;
    this.sheets = sheets;
    this.sheet = sheet;
  }

  static Workbook open(Path file, TableFormat format) throws IOException {
    boolean styled =
        WorkbookArchive.checkedParts(file).stream().anyMatch(part -> part.endsWith("styles.xml"));
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      List<String> names =
          book.getSheets()
              .sorted(
                  Comparator.comparing(sheet -> sheet.getVisibility() != SheetVisibility.VISIBLE))
              .map(Sheet::getName)
              .toList();
      String wanted = format.get("sheet").orElse(names.get(0));
      return new Workbook(
          file,
          names,
          names.stream()
              .filter(name -> name.strip().equalsIgnoreCase(wanted.strip()))
              .findFirst()
              .orElseThrow(
                  () ->
                      new ModelException(
                              "there is no sheet `"
                                  + wanted
                                  + "`. "
                                  + Words.suggestion(wanted, names))
                          .under("sheet")),
          styled);
    }
  }

  @Override
  public Stream<Row> rows(DoubleConsumer progress) throws IOException {
    ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, true));
    LocalDate dayZero = book.isDate1904() ? LocalDate.of(1904, 1, 1) : Dates.SERIAL_ZERO;
    return book.findSheet(sheet)
        .orElseThrow()
        .openStream()
        .map(
            row -> new Row(row.getRowNum(), row.stream().map(cell -> text(cell, dayZero)).toList()))
        .onClose(
            () -> {
              try {
                book.close();
              } catch (IOException failure) {
                throw new UncheckedIOException(failure);
              }
            });
  }

  @Override
  public boolean expectsDecimalPoint() {
    return false;
  }

  @Override
  public String elsewhere() {
    return sheets.size() == 1
        ? ""
        : " The sheet `"
            + sheet
            + "` was read, of "
            + String.join(", ", sheets)
            + "; the key `sheet` or the flag `--sheet` picks another.";
  }

  private String text(@Nullable Cell cell, LocalDate dayZero) {
    if (cell == null || cell.getValue() == null) {
      return "";
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return cell.getText();
    }
    Shown shown = shown(cell);
    double days = number.doubleValue();
    if (shown == Shown.NUMBER || Math.abs(days) > 3e6) {
      BigDecimal rounded = number.round(new MathContext(15)).stripTrailingZeros();
      // A fourth decimal keeps the point of 1.234 from being taken for a thousands mark.
      return Math.abs(rounded.scale()) > 30
          ? rounded.toString()
          : rounded.setScale(rounded.scale() == 3 ? 4 : rounded.scale()).toPlainString();
    }
    Duration time = Duration.ofMillis(Math.round(Math.abs(days) * 86_400_000));
    if (days >= (shown == Shown.DATE ? 1 : 10_000)) {
      return dayZero
          .atStartOfDay()
          .plus(time)
          .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
          .replace("T00:00:00.", " 00:00:00.")
          .replace("T00:00:00", "");
    }
    return String.format(
        Locale.ROOT,
        "%s%d:%02d:%02d.%03d",
        days < 0 ? "-" : "",
        time.toHours(),
        time.toMinutesPart(),
        time.toSecondsPart(),
        time.toMillisPart());
  }

  private Shown shown(Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    if (id >= 14 && id <= 22) {
      return id <= 17 || id == 22 ? Shown.DATE : Shown.TIME;
    }
    if (id >= 45 && id <= 47) {
      return Shown.TIME;
    }
    return formats.computeIfAbsent(
        Objects.requireNonNullElse(cell.getDataFormatString(), ""),
        format -> {
          String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
          return codes.matches(".*[yd].*")
              ? Shown.DATE
              : codes.matches(".*[hms].*") ? Shown.TIME : Shown.NUMBER;
        });
  }
}
