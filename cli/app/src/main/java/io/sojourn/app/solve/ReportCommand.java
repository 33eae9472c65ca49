package io.sojourn.app.solve;

import io.sojourn.app.command.Command;
import io.sojourn.app.command.Flag;
import io.sojourn.app.command.Invocation;
import io.sojourn.app.command.Progress;
import io.sojourn.app.command.Syntax;
import io.sojourn.formats.ModelText;
import io.sojourn.model.ModelFile;
import io.sojourn.reports.html.Html;
import io.sojourn.result.Figure;
import io.sojourn.solver.Options;
import java.util.List;
import java.util.Optional;

/** Writes all that is known about a model as one HTML file. */
public final class ReportCommand implements Command {
  private static final Flag OUTPUT =
      Flag.of("--output", "FILE.html", "Where to write. By default, standard output.").or("-o");

  /** Creates the command. */
  public ReportCommand() {}

  @Override
  public String name() {
    return "report";
  }

  @Override
  public String description() {
    return "Writes one self-contained page: results, plots, method and model.";
  }

  @Override
  public Syntax syntax() {
    return Syntax.of("FILE", Models.ABOUT)
        .with(OUTPUT)
        .with(Models.FLAGS)
        .with(Methods.METHOD, Methods.THREADS)
        .withExamples("sojourn report bank.yaml -o bank.html");
  }

  @Override
  public int run(Invocation call) {
    String name = call.operands().get(0);
    ModelFile file = Models.load(call, name);
    boolean changed = name.equals("-") || Models.FLAGS.stream().anyMatch(call::has);
    String text =
        (changed ? Optional.<String>empty() : Models.textOf(call.input(name)))
            .orElseGet(() -> ModelText.of(file.spec()));
    try (Progress progress = new Progress(call.terminal())) {
      Options options = Methods.options(call, progress);
      Solution solution = Solution.of(file, options);
      List<Figure> figures = solution.figures(options);
      Html body = solution.html().under("Results");
      body = figures.isEmpty() ? body : body.and(Html.figures(figures).under("Plots"));
      body =
          body.and(Html.steps(solution.results()).under("Method"))
              .and(Html.listing(text).under("Model"));
      progress.erase();
      call.write(call.value(OUTPUT).orElse("-"), body.document(solution.heading()));
      solution.results().warnings().forEach(call.terminal()::warn);
    }
    return SUCCESS;
  }
}
