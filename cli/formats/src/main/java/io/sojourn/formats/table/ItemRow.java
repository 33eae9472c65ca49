package io.sojourn.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Finds the one row of an item, in a table with an item in each row. */
final class ItemRow {
  private ItemRow() {}

  /**
   * Returns the row.
   *
   * @param rows gives each row that may be it to a reader
   */
  static Row find(Table table, Cells names, String item, Consumer<Consumer<Row>> rows) {
    List<Row> found = new ArrayList<>();
    rows.accept(
        row -> {
          if (isSame(names.text(row), item)) {
            found.add(row);
          }
        });
    if (found.isEmpty()) {
      throw table
          .error(
              "no row starts with `"
                  + item
                  + "`. Give `row` a value of the first column, `"
                  + names.name()
                  + "`.")
          .under("row");
    }
    if (found.size() > 1) {
      throw table
          .error(
              "lines "
                  + found.get(0).line()
                  + " and "
                  + found.get(1).line()
                  + " both start with `"
                  + item
                  + "`. Pick one with `where`.")
          .under("row");
    }
    return found.get(0);
  }

  /** A spreadsheet turns 17 into 17.0, but 017 is another item. */
  private static boolean isSame(String name, String item) {
    return name.equalsIgnoreCase(item)
        || (name.contains(".")
            && !item.contains(".")
            && Numerals.read(name, '.') == Numerals.read(item, '.'));
  }
}
