package io.sojourn.app.solve;

import io.sojourn.app.command.Flag;
import io.sojourn.app.command.Invocation;
import io.sojourn.reports.plot.Svg;
import io.sojourn.result.Figure;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** The picture that a command writes beside its results. */
public final class PlotFile {
  /** Names the picture. */
  public static final Flag FLAG =
      Flag.of("--plot", "FILE.svg", "Also draws the figures, as the panels of one picture.")
          .written();

  private PlotFile() {}

  /** Refuses a name that promises another format, before any work is done. */
  static void check(Invocation call) {
    String name = call.value(FLAG).orElse("");
    if (call.has(FLAG)
        && name.toLowerCase(Locale.ROOT).matches(".*\\.(png|jpe?g|gif|pdf|eps|html?)")) {
      throw FLAG.error(name, "Plots are written as SVG. Give a name that ends in .svg.");
    }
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
                call.write(FLAG, Svg.of(heading, drawn));
              }
            });
  }
}
