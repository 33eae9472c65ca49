package io.sojourn.app.sweep;

import io.sojourn.app.solve.Batch;
import io.sojourn.error.ModelException;
import io.sojourn.error.UnstableException;
import io.sojourn.error.Words;
import io.sojourn.expression.Expression;
import io.sojourn.model.ModelFile;
import io.sojourn.optimization.sweep.Sweep;
import io.sojourn.question.Dimension;
import io.sojourn.reports.data.Json;
import io.sojourn.reports.data.ResultsJson;
import io.sojourn.reports.text.Amounts;
import io.sojourn.reports.text.Style;
import io.sojourn.reports.text.TextTable;
import io.sojourn.result.Answer;
import io.sojourn.result.Figure;
import io.sojourn.result.Kind;
import io.sojourn.result.Result;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The points of a sweep, in each format. */
record SweepReport(ModelFile file, Sweep sweep) implements Batch.Report {
  /** A table has room for so many columns of results; the asked ones always stay. */
  private static final int MOST_COLUMNS = 7;

  private static final int MOST_WARNINGS = 5;
  private static final int MOST_CHARTS = 12;

  /** Draws each asked measure against the last parameter. */
  List<Figure> charts() {
    Amounts amounts = new Amounts(file.context().unit());
    String along = List.copyOf(names()).get(names().size() - 1);
    int timePower =
        Optional.ofNullable(file.context().parameters().get(along))
            .map(Expression.Literal::timePower)
            .orElse(0);
    Dimension dimension =
        timePower == 1 ? Dimension.DURATION : timePower == -1 ? Dimension.RATE : Dimension.NUMBER;
    return columns().stream()
        .filter(Result::asked)
        .limit(MOST_CHARTS)
        .<Figure>map(
            line -> {
              Figure.Chart chart =
                  sweep.chart(line.text(), amounts.headed(line.text(), line.dimension()));
              String title =
                  line.label().isEmpty() || line.text().endsWith("]")
                      ? chart.title()
                      : line.label() + " against " + along;
              return new Figure.Chart(
                  title, amounts.headed(along, dimension), chart.yAxis(), chart.series());
            })
        .toList();
  }

  @Override
  public String table(Style style) {
    List<Result> columns = columns();
    Amounts amounts = new Amounts(file.context().unit());
    List<String> header = new ArrayList<>(names());
    columns.forEach(
        line ->
            header.add(
                line.text()
                    + (amounts.unitOf(line.dimension()).isEmpty()
                        ? ""
                        : " (" + amounts.unitOf(line.dimension()) + ")")));
    TextTable table = new TextTable().alignRight(0, header.size()).faint(header.size());
    header.add("");
    table.header(header);
    for (Sweep.Point point : sweep.points()) {
      List<String> row =
          new ArrayList<>(point.parameters().values().stream().map(Words::number).toList());
      List<Optional<Result>> lines =
          columns.stream()
              .map(
                  column ->
                      point.lines().stream()
                          .filter(line -> line.text().equals(column.text()))
                          .findFirst())
              .toList();
      lines.forEach(line -> row.add(line.map(amounts::number).orElse("")));
      row.add(
          point
              .refusal()
              .map(SweepReport::status)
              .orElseGet(() -> provenance(lines.stream().flatMap(Optional::stream).toList())));
      table.row(row);
    }
    return style.strong(
            file.title().orElse(file.spec().place().source())
                + ": "
                + sweep.points().size()
                + " point(s)")
        + "\n\n"
        + table.render(style);
  }

  @Override
  public Map<String, Object> json() {
    Map<String, Object> tree = Json.object();
    file.context().unit().ifPresent(unit -> tree.put("time_unit", unit.symbol()));
    tree.put(
        "points",
        sweep.points().stream()
            .map(
                point -> {
                  Map<String, Object> results = Json.object();
                  point
                      .lines()
                      .forEach(line -> results.put(line.text(), ResultsJson.of(line.answer())));
                  return point
                      .refusal()
                      .map(
                          error ->
                              Json.object(
                                  "parameters",
                                  point.parameters(),
                                  "unstable",
                                  error instanceof UnstableException,
                                  "error",
                                  ResultsJson.of(error)))
                      .orElseGet(
                          () ->
                              Json.object(
                                  "parameters",
                                  point.parameters(),
                                  "results",
                                  results,
                                  "warnings",
                                  point.warnings()));
                })
            .toList());
    return tree;
  }

  @Override
  public List<? extends List<?>> csv(String operand) {
    List<String> texts = sweep.texts().stream().filter(text -> !names().contains(text)).toList();
    List<String> estimated =
        texts.stream()
            .filter(
                text ->
                    sweep.points().stream()
                        .anyMatch(
                            point ->
                                point
                                    .answer(text)
                                    .filter(answer -> answer.kind() == Kind.ESTIMATE)
                                    .isPresent()))
            .toList();
    List<List<?>> rows = new ArrayList<>();
    rows.add(
        Stream.of(
                names(),
                texts,
                estimated.stream().map(text -> text + " half_width").toList(),
                List.of("status"))
            .flatMap(List::stream)
            .toList());
    for (Sweep.Point point : sweep.points()) {
      List<Object> row = new ArrayList<>(point.parameters().values());
      texts.forEach(text -> row.add(point.answer(text).<Object>map(Answer::value).orElse("")));
      estimated.forEach(
          text -> row.add(point.answer(text).<Object>map(Answer::halfWidth).orElse("")));
      row.add(point.refusal().map(SweepReport::status).orElseGet(() -> provenance(point.lines())));
      rows.add(row);
    }
    return rows;
  }

  @Override
  public List<String> warnings() {
    List<String> all =
        sweep.points().stream().flatMap(point -> point.warnings().stream()).distinct().toList();
    return all.size() <= MOST_WARNINGS
        ? all
        : Stream.concat(
                all.stream().limit(MOST_WARNINGS),
                Stream.of(
                    (all.size() - MOST_WARNINGS) + " more warning(s) are in `--format json`."))
            .toList();
  }

  /**
   * Returns one line for each column: all that were asked, and usual measures while there is room.
   */
  List<Result> columns() {
    Map<String, Result> all = new LinkedHashMap<>();
    sweep
        .points()
        .forEach(point -> point.lines().forEach(line -> all.putIfAbsent(line.text(), line)));
    names().forEach(all::remove);
    Set<Result> usual =
        all.values().stream()
            .filter(line -> !line.asked())
            .limit(Math.max(0, MOST_COLUMNS - all.values().stream().filter(Result::asked).count()))
            .collect(Collectors.toSet());
    return all.values().stream().filter(line -> line.asked() || usual.contains(line)).toList();
  }

  private List<String> names() {
    return List.copyOf(sweep.points().get(0).parameters().keySet());
  }

  private static String status(ModelException refusal) {
    return refusal instanceof UnstableException
        ? "unstable"
        : refusal.getMessage().lines().findFirst().orElse("");
  }

  private static String provenance(List<Result> lines) {
    return lines.stream()
        .map(Result::answer)
        .collect(
            Collectors.groupingBy(
                Answer::kind,
                TreeMap::new,
                Collectors.mapping(Answer::method, Collectors.toCollection(LinkedHashSet::new))))
        .entrySet()
        .stream()
        .map(kind -> kind.getKey() + " " + String.join(", ", kind.getValue()))
        .collect(Collectors.joining("; "));
  }
}
