package io.sojourn.reports.text;

import io.sojourn.result.Results;
import io.sojourn.result.Step;
import java.util.List;
import java.util.Locale;

/** A worked solution: the solvers' own steps, numbered, and then the results. */
public final class ExplanationText {
  private static final String INDENT = "      ";

  private ExplanationText() {}

  /** Returns the steps of every solver that took part, each once. */
  public static List<Step> steps(Results results) {
    return results.remarks().steps().get().stream().distinct().toList();
  }

  /** Returns the steps and the results. */
  public static String of(Results results, Style style) {
    StringBuilder text = new StringBuilder();
    results
        .context()
        .unit()
        .ifPresent(unit -> text.append("  The unit of time is 1 " + unit.symbol() + ".\n\n"));
    List<Step> steps = steps(results);
    if (steps.isEmpty()) {
      text.append("  The methods that answered give no steps.\n\n");
    }
    String source = "";
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      text.append(Paragraph.wrap(step.text(), String.format(Locale.ROOT, "%4d. ", i + 1), INDENT));
      if (!step.formula().isEmpty()) {
        text.append(INDENT)
            .append("  ")
            .append(style.strong(Printable.line(step.formula())))
            .append('\n');
      }
      if (!step.numbers().isEmpty()) {
        text.append(Paragraph.wrap(step.numbers(), INDENT + "  ", INDENT + "    "));
      }
      if (!step.source().isEmpty() && !step.source().equals(source)) {
        source = step.source();
        text.append(INDENT).append(style.faint("(" + Printable.line(source) + ")")).append('\n');
      }
      text.append('\n');
    }
    return text + style.heading("Results") + ResultsText.of(results, style);
  }
}
