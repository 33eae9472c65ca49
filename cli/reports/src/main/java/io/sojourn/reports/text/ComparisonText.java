package io.sojourn.reports.text;

import io.sojourn.error.Words;
import io.sojourn.expression.Unit;
import io.sojourn.result.Kind;
import io.sojourn.result.Result;
import io.sojourn.solver.Comparison;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Methods side by side: a row for each, and for each measure its value and its error against the
 * best.
 */
public final class ComparisonText {
  private static final int MOST_MEASURES = 24;
  private static final int MOST_TWINS = 2;

  private final Comparison comparison;
  private final Amounts amounts;
  private final List<String> twins;

  private ComparisonText(Comparison comparison, Amounts amounts) {
    this.comparison = comparison;
    this.amounts = amounts;
    this.twins = twins(comparison);
  }

  /** Returns the tables, the methods that do not apply, and the verdict. */
  public static String of(Comparison comparison, Style style) {
    Optional<Unit> unit =
        comparison.methods().stream()
            .findFirst()
            .flatMap(method -> method.results().context().unit());
    ComparisonText text = new ComparisonText(comparison, new Amounts(unit));
    return text.tables(style)
        + text.foldedTwins()
        + text.declined(style)
        + verdict(comparison, style);
  }

  /**
   * Returns the warnings of every method. One that not all of them give is led by its method's
   * name.
   */
  public static List<String> warnings(Comparison comparison) {
    Map<String, List<String>> methodsByWarning = new LinkedHashMap<>();
    for (Comparison.Method method : comparison.methods()) {
      method
          .results()
          .warnings()
          .forEach(
              warning ->
                  methodsByWarning
                      .computeIfAbsent(warning, key -> new ArrayList<>())
                      .add(method.name()));
    }
    List<String> warnings = new ArrayList<>();
    methodsByWarning.forEach(
        (warning, methods) -> {
          boolean plain =
              methods.size() == comparison.methods().size()
                  || warning.startsWith("`" + methods.get(0) + "`");
          warnings.add(plain ? warning : String.join(", ", methods) + ": " + warning);
        });
    return warnings;
  }

  /**
   * Several exact methods that only confirm the best would fill the tables with the same digits.
   */
  private static List<String> twins(Comparison comparison) {
    Map<String, Boolean> confirms = new LinkedHashMap<>();
    comparison
        .rows()
        .forEach(
            row ->
                row.cells()
                    .forEach(
                        cell ->
                            confirms.merge(
                                cell.answer().method(),
                                cell.answer().kind() == Kind.EXACT
                                    && cell.verdict() == Comparison.Verdict.AGREES,
                                Boolean::logicalAnd)));
    confirms.values().removeIf(only -> !only);
    return confirms.size() > MOST_TWINS ? List.copyOf(confirms.keySet()) : List.of();
  }

  private String foldedTwins() {
    return twins.isEmpty()
        ? ""
        : Paragraph.wrap(
                twins.size()
                    + " more exact methods give the same values: "
                    + String.join(", ", twins)
                    + ".",
                "  ",
                "      ")
            + "\n";
  }

  private String tables(Style style) {
    List<Comparison.Row> rows = worthShowing();
    StringBuilder text = new StringBuilder();
    int first = 0;
    while (first < rows.size()) {
      int end = first + 1;
      while (end < rows.size() && fits(table(rows.subList(first, end + 1)))) {
        end++;
      }
      text.append(table(rows.subList(first, end)).render(style)).append('\n');
      first = end;
    }
    int hidden = comparison.rows().size() - rows.size();
    return hidden == 0
        ? text.toString()
        : text
            + style.faint(
                "  " + hidden + " more measures were compared; CSV and JSON have them all.")
            + "\n\n";
  }

  /** Of very many measures, those in dispute come first, and then those that were asked. */
  private List<Comparison.Row> worthShowing() {
    if (comparison.rows().size() <= MOST_MEASURES) {
      return comparison.rows();
    }
    return comparison.rows().stream()
        .sorted(
            Comparator.comparing(
                    (Comparison.Row row) ->
                        row.cells().stream().allMatch(cell -> mark(cell).isEmpty()))
                .thenComparing(row -> !row.best().asked()))
        .limit(MOST_MEASURES)
        .toList();
  }

  private static boolean fits(TextTable table) {
    return table.render(Style.PLAIN).lines().allMatch(line -> line.length() <= Paragraph.WIDTH);
  }

  private TextTable table(List<Comparison.Row> rows) {
    List<String> headers = new ArrayList<>(List.of("", ""));
    for (Comparison.Row row : rows) {
      headers.addAll(List.of(amounts.headed(row.best().text(), row.best().dimension()), ""));
    }
    TextTable table = new TextTable().header(headers).faint(1);
    IntStream.rangeClosed(1, rows.size()).forEach(i -> table.alignRight(2 * i, 2 * i + 1));
    for (Comparison.Method method : comparison.methods()) {
      List<String> cells = new ArrayList<>();
      Set<String> kinds = new LinkedHashSet<>();
      for (Comparison.Row row : rows) {
        Optional<Comparison.Cell> cell =
            row.cells().stream()
                .filter(one -> one.answer().method().equals(method.name()))
                .findFirst();
        cell.ifPresent(
            one ->
                kinds.add(
                    one.answer().kind().isBound() ? "bound" : one.answer().kind().toString()));
        cells.addAll(
            cell.map(one -> List.of(value(row.best(), one), error(row.best(), one)))
                .orElse(List.of("", "")));
      }
      if (!kinds.isEmpty() && !twins.contains(method.name())) {
        table.row(
            Stream.concat(Stream.of(method.name(), String.join(", ", kinds)), cells.stream())
                .toList());
      }
    }
    return table;
  }

  private String value(Result best, Comparison.Cell cell) {
    return amounts.number(
        new Result(best.text(), best.label(), best.dimension(), cell.answer(), best.asked()));
  }

  /** Returns the error of an answer against the best, with the mark of a dispute. */
  public static String error(Result best, Comparison.Cell cell) {
    if (cell.verdict() == Comparison.Verdict.BEST) {
      return "";
    }
    double size = Math.abs(cell.error());
    boolean relative = best.answer().value() != 0 && Double.isFinite(size) && size > 0;
    if (mark(cell).isEmpty()
        && (size < 1e-9
            || (cell.verdict() == Comparison.Verdict.AGREES
                && cell.answer().kind() == Kind.EXACT))) {
      return "0%";
    }
    String amount =
        relative ? Words.number(100 * size, size < 1 ? 2 : 3) + "%" : Words.number(size, 2);
    return (cell.error() < 0 ? "-" : "+") + amount + mark(cell);
  }

  private static String mark(Comparison.Cell cell) {
    return switch (cell.verdict()) {
      case DISAGREES, BROKEN_BOUND -> " !";
      case INCONCLUSIVE -> " ?";
      default -> "";
    };
  }

  private String declined(Style style) {
    if (comparison.declined().isEmpty()) {
      return "";
    }
    Map<String, List<String>> methodsByReason = new LinkedHashMap<>();
    comparison
        .declined()
        .forEach(
            (method, reason) ->
                methodsByReason.computeIfAbsent(reason, key -> new ArrayList<>()).add(method));
    StringBuilder text = new StringBuilder(style.strong("Methods that do not apply")).append('\n');
    methodsByReason.forEach(
        (reason, methods) ->
            text.append(
                Paragraph.wrap(String.join(", ", methods) + ": " + reason + ".", "  ", "      ")));
    return text.append('\n').toString();
  }

  /** Returns in words whether the methods agree. */
  public static String verdict(Comparison comparison, Style style) {
    if (!comparison.agrees()) {
      return style.alarm("The methods do not agree (!).")
          + "\n"
          + comparison.faults().stream()
              .limit(MOST_MEASURES)
              .map(fault -> Paragraph.wrap(fault + ".", "  ", "      "))
              .collect(Collectors.joining());
    }
    Set<Comparison.Verdict> verdicts =
        comparison.rows().stream()
            .flatMap(row -> row.cells().stream())
            .map(Comparison.Cell::verdict)
            .collect(Collectors.toSet());
    if (verdicts.contains(Comparison.Verdict.INCONCLUSIVE)) {
      return style.caution("Inconclusive (?):")
          + " a simulation differs, but it stopped short of its precision.\n";
    }
    if (!verdicts.contains(Comparison.Verdict.AGREES)) {
      return "Nothing was checked: no value has a second answer that promises an accuracy.\n";
    }
    return "The methods agree. Each error is against the most trusted answer"
        + (verdicts.contains(Comparison.Verdict.UNCHECKED)
            ? "; approximations may differ.\n"
            : ".\n");
  }
}
