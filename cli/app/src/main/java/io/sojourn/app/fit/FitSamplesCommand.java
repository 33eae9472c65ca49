package io.sojourn.app.fit;

import io.sojourn.app.command.Command;
import io.sojourn.app.command.Flag;
import io.sojourn.app.command.Invocation;
import io.sojourn.app.command.Syntax;
import io.sojourn.app.solve.PlotFile;
import io.sojourn.fitting.sample.FittedSample;
import io.sojourn.fitting.sample.SampleColumn;
import java.util.List;
import java.util.Locale;

/** Ranks laws by their fit to a column. */
public final class FitSamplesCommand implements Command {
  private static final Flag COLUMN =
      Flag.of(
          "--column",
          "NAME",
          "The column to fit, unless there is only one. Of timestamps, the gaps are fitted.");
  private static final Flag CENSORED =
      Flag.of(
          "--censored",
          "CONDITION",
          "Where this holds, the true value is greater than the one in the cell.");
  private static final Flag AS =
      Flag.of(
              "--as",
              "NATURE",
              "times or counts. By default, small whole numbers without a unit are counts.")
          .among("times", "counts");

  /** Creates the command. */
  public FitSamplesCommand() {}

  @Override
  public String name() {
    return "fit samples";
  }

  @Override
  public String description() {
    return "Ranks laws by their fit to a column, ready to paste.";
  }

  @Override
  public Syntax syntax() {
    return TableInput.syntax(List.of(COLUMN, CENSORED, AS))
        .withExamples(
            "sojourn fit samples calls.csv --column talk --unit s",
            "sojourn fit samples calls.csv --column wait --censored 'outcome = \"served\"'");
  }

  @Override
  public int run(Invocation call) {
    return TableInput.run(
        call,
        (rows, options) -> {
          SampleColumn column =
              call.value(COLUMN)
                  .map(name -> SampleColumn.named(rows, name))
                  .orElseGet(() -> SampleColumn.only(rows));
          call.value(CENSORED).ifPresent(column::censoredWhere);
          call.value(AS)
              .ifPresent(
                  word ->
                      column.holding(SampleColumn.Nature.valueOf(word.toUpperCase(Locale.ROOT))));
          FittedSample fitted = column.fit();

          PlotFile.write(call, call.operands().get(0), fitted::figures);
          return new SampleReport(fitted, rows.table().notes());
        });
  }
}
