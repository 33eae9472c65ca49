package io.sojourn.fitting.demand;

import io.sojourn.formats.table.Cells;
import io.sojourn.formats.table.Row;
import io.sojourn.formats.table.Rows;
import io.sojourn.formats.table.Table;
import io.sojourn.formats.table.Value;
import io.sojourn.formats.text.Plural;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Reads the histories of items. A blank is a period of which nothing is known, not one without
 * demand.
 */
public final class DemandTable {
  private final Rows rows;
  private final Table table;
  private long blanks;

  /** What it means that an item has no row for a period which others have. */
  public enum Absence {
    /** Nothing is known of that period. */
    UNKNOWN,
    /** There was no demand. */
    ZERO
  }

  private DemandTable(Rows rows) {
    this.rows = rows;
    this.table = rows.table();
  }

  /**
   * Reads a table with an item in each row, named in its first column, and a period in each further
   * column.
   */
  public static List<ItemHistory> wide(Rows rows) {
    DemandTable reader = new DemandTable(rows);
    List<Cells> columns = rows.table().itemAndPeriods();
    if (columns.size() < 3) {
      throw rows.table()
          .error(
              "a table with an item in each row needs two periods or more. For a row per item and period, name the columns with `--item`, `--period` and `--quantity`.");
    }
    List<ItemHistory> items = new ArrayList<>();
    Set<String> names = new HashSet<>();
    rows.forEach(
        row -> {
          String item = columns.get(0).text(row);
          if (!item.isEmpty() && !names.add(item)) {
            throw columns
                .get(0)
                .error(
                    row,
                    "as in a row above it. If the table has a row per item and period, name its columns with `--item`, `--period` and `--quantity`.");
          }
          double[] known =
              columns.stream()
                  .skip(1)
                  .mapToDouble(period -> reader.quantity(period, row))
                  .filter(quantity -> !Double.isNaN(quantity))
                  .toArray();
          if (item.isEmpty() || known.length == 0) {
            rows.table()
                .leaveOut(
                    row, item.isEmpty() ? "the item has no name" : "all its periods are blank");
          } else {
            items.add(new ItemHistory(item, known));
          }
        });
    return reader.checked(items);
  }

  /**
   * Reads a table with a row for each sale, or for each item and period. Rows of one item and
   * period are added up.
   *
   * @param item without this column, all rows are of one item
   * @param period without this column, each row is a period
   */
  public static List<ItemHistory> tall(
      Rows rows,
      Optional<String> item,
      Optional<String> period,
      String quantity,
      Optional<Absence> absence) {
    DemandTable reader = new DemandTable(rows);
    Optional<Cells> names = item.map(reader.table::column);
    Optional<Cells> times = period.map(reader.table::column);
    Cells amounts = reader.table.column(quantity);
    Map<String, Sales> sales = new LinkedHashMap<>();
    Map<String, Integer> periods = new HashMap<>();
    rows.forEach(
        row -> {
          String name =
              names
                  .map(cells -> Normalizer.normalize(cells.text(row), Normalizer.Form.NFC))
                  .orElse(amounts.name());
          Optional<String> time = times.map(cells -> cells.text(row));
          if (name.isEmpty() || time.filter(String::isEmpty).isPresent()) {
            reader.table.leaveOut(row, "the item or the period is blank");
            return;
          }
          sales
              .computeIfAbsent(name, first -> new Sales())
              .add(
                  time.map(text -> periods.computeIfAbsent(text, first -> periods.size()))
                      .orElse(row.line()),
                  reader.quantity(amounts, row));
        });
    return reader.checked(reader.histories(sales, periods.size(), absence));
  }

  private List<ItemHistory> histories(
      Map<String, Sales> sales, int periods, Optional<Absence> absence) {
    List<ItemHistory> items = new ArrayList<>();
    long absent = 0;
    for (Map.Entry<String, Sales> item : sales.entrySet()) {
      Collection<Double> sums = item.getValue().byPeriod();
      int missing = Math.max(0, periods - sums.size());
      absent += missing;
      double[] known =
          DoubleStream.concat(
                  sums.stream().mapToDouble(Double::doubleValue).filter(sum -> !Double.isNaN(sum)),
                  DoubleStream.of(
                      new double[absence.equals(Optional.of(Absence.ZERO)) ? missing : 0]))
              .toArray();
      if (known.length == 0) {
        table.note(
            "the item `" + item.getKey() + "` is left out, as all its quantities are blank.");
      } else {
        items.add(new ItemHistory(item.getKey(), known));
      }
    }
    if (absent > 0 && absence.isEmpty()) {
      table.note(
          "in "
              + Plural.of(absent, "case")
              + " an item has no row for a period that others have. These count as unknown; if they mean no demand, give `--absent zero`.");
    }
    return items;
  }

  private double quantity(Cells column, Row row) {
    Value value = column.amount(row);
    if (!value.isBlank() && value.type() != Value.Type.NUMBER) {
      throw column.error(
          row,
          "which is no quantity. For a table with a row per item and period, name the columns with `--item`, `--period` and `--quantity`.");
    }
    blanks += value.isBlank() ? 1 : 0;
    return value.number();
  }

  private List<ItemHistory> checked(List<ItemHistory> items) {
    if (items.isEmpty()) {
      throw rows.tooFew("no item has any quantity.");
    }
    noteLookalikes(items);
    if (blanks > 0) {
      table.note(
          Plural.of(blanks, "blank cell is", "blank cells are") + " left out, not read as 0.");
    }
    long returns =
        items.stream()
            .flatMapToDouble(item -> DoubleStream.of(item.quantities()))
            .filter(quantity -> quantity < 0)
            .count();
    if (returns > 0) {
      table.note(
          "returns exceed sales in "
              + Plural.of(returns, "period")
              + ", where the demand was taken as 0.");
      items.forEach(
          item -> Arrays.setAll(item.quantities(), i -> Math.max(0, item.quantities()[i])));
    }
    return List.copyOf(items);
  }

  /** Two spellings of one name would split its demand, but codes may differ by as little. */
  private void noteLookalikes(List<ItemHistory> items) {
    Map<String, String> seen = new HashMap<>();
    for (ItemHistory history : items) {
      String other =
          seen.put(
              Normalizer.normalize(history.item(), Normalizer.Form.NFKC)
                  .toLowerCase(Locale.ROOT)
                  .replaceAll("\\s|\\.$", ""),
              history.item());
      if (other != null) {
        table.note(
            "`"
                + other
                + "` and `"
                + history.item()
                + "` count as two items. If they are one, spell them alike.");
        return;
      }
    }
  }

  /** The rows of one item, unboxed until they are added up. */
  private static final class Sales {
    private final IntStream.Builder periods = IntStream.builder();
    private final DoubleStream.Builder quantities = DoubleStream.builder();

    void add(int period, double quantity) {
      periods.add(period);
      quantities.add(quantity);
    }

    Collection<Double> byPeriod() {
      Map<Integer, Double> sums = new LinkedHashMap<>();
      PrimitiveIterator.OfDouble amounts = quantities.build().iterator();
      periods
          .build()
          .forEach(
              period ->
                  sums.merge(
                      period,
                      amounts.nextDouble(),
                      (sum, more) ->
                          sum.isNaN() ? more : more.isNaN() ? sum : Double.valueOf(sum + more)));
      return sums.values();
    }
  }
}
