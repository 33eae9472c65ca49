package io.sojourn.app.solve;

import io.sojourn.reports.data.Json;
import io.sojourn.reports.data.ResultsCsv;
import io.sojourn.reports.data.ResultsJson;
import io.sojourn.reports.text.ResultsText;
import io.sojourn.reports.text.Style;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The results of one model, in each format. */
record SolutionReport(Solution solution) implements Batch.Report {
  @Override
  public String table(Style style) {
    return ResultsText.of(solution.heading(), solution.results(), style)
        + solution.optimum().map(best -> NeighbourTable.text(best, style)).orElse("");
  }

  @Override
  public Map<String, Object> json() {
    Map<String, Object> tree = Json.object();
    solution.file().title().ifPresent(title -> tree.put("title", title));
    tree.put("summary", solution.problem().model().summary());
    tree.putAll(ResultsJson.of(solution.results()));
    solution.optimum().ifPresent(best -> tree.put("optimum", NeighbourTable.json(best)));
    return tree;
  }

  @Override
  public List<? extends List<?>> csv(String operand) {
    return Stream.<List<?>>concat(
            Stream.of(ResultsCsv.HEADERS), ResultsCsv.rows(operand, solution.results()).stream())
        .toList();
  }

  @Override
  public List<String> warnings() {
    return solution.results().warnings();
  }
}
