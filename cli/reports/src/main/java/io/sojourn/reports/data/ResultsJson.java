package io.sojourn.reports.data;

import io.sojourn.error.ModelException;
import io.sojourn.result.Answer;
import io.sojourn.result.Kind;
import io.sojourn.result.Result;
import io.sojourn.result.Results;
import java.util.List;
import java.util.Map;

/** Results and errors as the trees that {@link Json} writes. */
public final class ResultsJson {
  private ResultsJson() {}

  /**
   * Returns {@code results}, keyed by the text of each line, with {@code time_unit}, {@code notes}
   * and {@code warnings}.
   */
  public static Map<String, Object> of(Results results) {

    Map<String, Object> tree = Json.object();
    results.context().unit().ifPresent(unit -> tree.put("time_unit", unit.symbol()));
    tree.putAll(
        Json.object(
            "results",
            of(results.lines()),
            "notes",
            results.remarks().notes(),
            "warnings",
            results.warnings()));
    return tree;
  }

  /** Returns each answer, keyed by the text of its line. */
  public static Map<String, Object> of(List<Result> lines) {
    Map<String, Object> answers = Json.object();
    for (Result line : lines) {
      answers.put(line.text(), of(line.answer()));
    }
    return answers;
  }

  /**
   * Returns {@code value}, {@code kind}, {@code method} and, if a simulation took part, {@code
   * half_width}.
   */
  public static Map<String, Object> of(Answer answer) {
    Map<String, Object> tree =
        Json.object("value", answer.value(), "kind", answer.kind(), "method", answer.method());
    if (answer.kind() == Kind.ESTIMATE || answer.halfWidth() > 0) {
      tree.put("half_width", answer.halfWidth());
    }
    return tree;
  }

  /**
   * Returns {@code message} and, as far as they are known, {@code source}, {@code line} and {@code
   * column}.
   */
  public static Map<String, Object> of(ModelException error) {
    Map<String, Object> tree = Json.object("message", error.getMessage());
    error
        .place()
        .ifPresent(
            place -> {
              tree.put("source", place.source());
              if (place.line() > 0) {
                tree.put("line", place.line());
              }
              if (place.column() > 0) {
                tree.put("column", place.column());
              }
            });
    return tree;
  }
}
