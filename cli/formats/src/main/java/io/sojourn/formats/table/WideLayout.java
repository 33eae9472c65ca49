package io.sojourn.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Tells the columns of a table with an item in each row apart: the item, the periods, and the rest,
 * such as a price.
 */
final class WideLayout {
  private WideLayout() {}

  /** Returns the item's column, and then the periods'. */
  static List<Cells> columns(Table table) {
    List<String> header = table.header();
    List<Integer> used =
        IntStream.range(0, header.size())
            .filter(i -> !header.get(i).isEmpty() || table.search(row -> !row.cell(i).isEmpty()))
            .boxed()
            .toList();
    List<Integer> others = used.stream().filter(i -> !isPeriod(header.get(i))).toList();
    boolean recognised = 2 * others.size() <= used.size() && used.size() - others.size() > 1;
    String first = header.get(used.get(0));
    // The first column names the item, unless it is a nameless row number, or a period like the
    // next.
    boolean later =
        recognised && (first.isEmpty() || shape(first).equals(shape(header.get(used.get(1)))));
    int item =
        others.stream()
            .filter(
                i ->
                    later
                        && !header.get(i).isEmpty()
                        && !DataRows.TOTAL.matcher(header.get(i)).matches())
            .filter(i -> isPeriod(first) || i.equals(used.get(1)))
            .findFirst()
            .orElse(used.get(0));
    if (later && item == used.get(0) && Dates.read(first) != null) {
      table.note(
          "the column `"
              + first
              + "` was taken to name the items, though its header is a date. If it is a period, put a column of names before it.");
    }
    List<Cells> columns = new ArrayList<>(List.of(table.column(item)));
    for (int i : used) {
      if (i != item
          && ((recognised && others.contains(i))
              || DataRows.TOTAL.matcher(header.get(i)).matches())) {
        table.note(
            "column " + (i + 1) + ", `" + header.get(i) + "`, is left out, as it is no period.");
      } else if (i != item) {
        columns.add(table.column(i));
      }
    }
    return columns;
  }

  private static boolean isPeriod(String name) {
    return name.chars().anyMatch(Character::isDigit)
        && !name.toLowerCase(Locale.ROOT).startsWith("total");
  }

  private static String shape(String name) {
    return name.replaceAll("\\p{L}+", "a").replaceAll("\\d+", "9");
  }
}
