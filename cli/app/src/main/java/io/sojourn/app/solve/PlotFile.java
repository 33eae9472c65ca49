package io.sojourn.app.solve;

import io.sojourn.app.command.Flag;
import io.sojourn.app.command.Invocation;
import io.sojourn.error.ModelException;
import io.sojourn.reports.plot.Svg;
import io.sojourn.result.Figure;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** The picture that a command writes beside its results. */
public final class PlotFile {
  /** Names the picture. */
  public static final Flag FLAG =
      Flag.of("--plot", "FILE.svg", "Also draws the figures, as the panels of one picture.");

  private PlotFile() {}

  /** Refuses a name that could not be written, before any work is done. */
  public static void check(Invocation call) {
    call.value(FLAG)
        .ifPresent(
            name -> {
              if (name.equals("-")) {
                throw FLAG.error(name, "Standard output takes the results. Name a file.");
              }
              if (name.toLowerCase(Locale.ROOT).matches(".*\\.(png|jpe?g|gif|pdf|eps|html?)")) {
                throw FLAG.error(name, "Plots are written as SVG. Give a name that ends in .svg.");
              }
              if (call.operands().size() > 1) {
                throw new ModelException(
                    "`--plot` draws one model, and "
                        + call.operands().size()
                        + " are named. Solve them one by one.");
              }
              call.output(name).close();
            });
  }

  /** Makes the figures and writes them, if the flag is given. */
  public static void write(
      Invocation call, String heading, Supplier<List<? extends Figure>> figures) {
    call.value(FLAG)
        .ifPresent(
            name -> {
              List<? extends Figure> drawn = figures.get();
              if (drawn.isEmpty()) {
                call.terminal()
                    .warn(
                        "There is nothing to draw, so "
                            + name
                            + " is not written. `sojourn sweep --plot` draws any measure against a parameter.");
              } else {
                call.write(name, Svg.of(heading, drawn));
              }
            });
  }
}
