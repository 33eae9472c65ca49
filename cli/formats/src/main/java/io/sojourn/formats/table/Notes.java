package io.sojourn.formats.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What was assumed about a table, and the count of the rows left out for each reason. */
final class Notes {
  private final String table;
  private final Set<String> remarks = new LinkedHashSet<>();
  private final Map<String, Tally> leftOut = new LinkedHashMap<>();

  private static final class Tally {
    private int firstLine;
    private long rows;
  }

  Notes(String table) {
    this.table = table;
  }

  void add(String remark) {
    remarks.add(remark);
  }

  void leaveOut(Row row, String reason) {
    Tally tally = leftOut.computeIfAbsent(reason, first -> new Tally());
    if (tally.rows++ == 0) {
      tally.firstLine = row.line();
    }
  }

  List<String> sentences() {
    List<String> all = new ArrayList<>(remarks);
    leftOut.forEach(
        (reason, tally) ->
            all.add(
                tally.rows == 1
                    ? "1 row is left out (line " + tally.firstLine + "): " + reason + "."
                    : String.format(
                        Locale.ROOT,
                        "%,d rows are left out (the first on line %d): %s.",
                        tally.rows,
                        tally.firstLine,
                        reason)));
    return all.stream().map(sentence -> table + ": " + sentence).toList();
  }
}
