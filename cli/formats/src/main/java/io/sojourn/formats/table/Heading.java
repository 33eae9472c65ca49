package io.sojourn.formats.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The names of a table's columns, found below any titles.
 *
 * @param above the filled rows that stand above the header
 * @param lastLine the line after which the data start
 * @param units the row of units below the header, if there is one
 */
record Heading(List<String> names, List<Row> above, int lastLine, Optional<Row> units) {
  private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");

  /** Returns what is left of a name without letter case, spaces and punctuation. */
  static String key(String name) {
    return NO_LETTER
        .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  /** Finds the header among the first filled rows of a table. */
  static Heading find(List<Row> rows) {
    int most =
        rows.stream()
            .filter(row -> !row.cell(0).startsWith("# "))
            .mapToInt(row -> row.filled().size())
            .max()
            .orElse(1);
    int at = 0;
    while (at < rows.size() - 1
        && (isComment(rows.get(at))
            || 2 * rows.get(at).filled().size() <= most
            || isAboveNames(rows, at))) {
      at++;
    }
    Row header = rows.get(at);
    int width = Math.max(header.cells().size(), header.width());
    if (!header.cell(0).isEmpty() && header.filled().stream().allMatch(Cells::isValue)) {
      return new Heading(
          IntStream.rangeClosed(1, width).mapToObj(Integer::toString).toList(),
          rows.subList(0, at),
          header.line() - 1,
          Optional.empty());
    }
    Optional<Row> units = rows.stream().skip(at + 1L).findFirst().filter(Heading::isUnits);
    return new Heading(
        IntStream.range(0, width).mapToObj(i -> header.cell(i).replaceAll("\\s+", " ")).toList(),
        rows.subList(0, at),
        units.orElse(header).line(),
        units);
  }

  static boolean isComment(Row row) {
    return row.cell(0).startsWith("# ") && row.width() == 1;
  }

  /** A row is no header if a row of mere words, no shorter, follows before the values start. */
  private static boolean isAboveNames(List<Row> rows, int at) {
    int filled = rows.get(at).filled().size();
    for (int next = at + 1; next < Math.min(at + 6, rows.size() - 1); next++) {
      Row row = rows.get(next);
      boolean hasValues = row.filled().stream().anyMatch(Cells::isValue);
      boolean setOff = row.line() > rows.get(next - 1).line() + 1;
      boolean names =
          !hasValues
              && !isUnits(row)
              && row.filled().stream().noneMatch(Cells::isBlank)
              && !row.filled().equals(rows.get(at).filled());
      if (names
          && (rows.get(at).cell(0).startsWith("# ")
              || row.filled().size() > filled
              || (setOff && row.filled().size() == filled))) {
        return rows.get(next + 1).filled().stream().anyMatch(Cells::isValue)
            || isUnits(rows.get(next + 1));
      }
      if (hasValues && !row.cell(0).endsWith(":")) {
        return false;
      }
    }
    return false;
  }

  private static boolean isUnits(Row row) {
    List<String> cells = row.filled();
    return cells.stream()
            .allMatch(
                cell ->
                    cell.equals("-")
                        || cell.matches("[(\\[].*[)\\]]")
                        || Durations.unit(key(cell)).isPresent())
        && !cells.equals(List.of("-"));
  }

  /**
   * Returns the columns that have this name exactly, or else but for letter case and punctuation.
   */
  int[] matching(String name) {
    int[] exact =
        IntStream.range(0, names.size()).filter(i -> names.get(i).equals(name.strip())).toArray();
    String key = key(name);
    return exact.length > 0 || key.isEmpty()
        ? exact
        : IntStream.range(0, names.size()).filter(i -> key(names.get(i)).equals(key)).toArray();
  }
}
