package io.sojourn.app.solve;

import io.sojourn.app.command.Flag;
import io.sojourn.app.command.OutputFile;
import io.sojourn.error.ModelException;
import io.sojourn.model.ModelFile;
import io.sojourn.model.Problem;
import io.sojourn.reports.data.Csv;
import io.sojourn.solver.Dispatcher;
import io.sojourn.solver.Options;
import io.sojourn.solver.Trace;
import java.util.List;

/** Writes a row for each customer or period of one simulated run. */
final class TraceFile implements Trace {
  static final Flag FLAG =
      Flag.of(
              "--trace",
              "FILE.csv",
              "Writes a row for each customer or period of one simulated run.")
          .written();

  private final Csv csv;
  private volatile boolean started;

  private TraceFile(OutputFile file) {
    this.csv = new Csv(file);
  }

  /**
   * Answers a file, and writes its trace. If no simulation gave the answers, one runs for the trace
   * alone.
   */
  static Solution solve(ModelFile model, Options options, OutputFile file) {
    TraceFile trace = new TraceFile(file);
    Options tracing = options.with(Trace.class, trace);
    // A search would trace every point that it tries.
    Solution solution = Solution.of(model, model.goal().isPresent() ? options : tracing);
    if (!trace.started) {
      simulate(solution.problem(), tracing);
    }
    if (!trace.started) {
      throw noTrace("its methods follow no customers or periods.");
    }
    if (!options.monitor().isCancelled()) {
      file.commit();
    }
    return solution;
  }

  private static void simulate(Problem problem, Options tracing) {
    try {
      Dispatcher.solve(problem.askingOnly(List.of()), tracing.withMethod("simulation"));
    } catch (ModelException refused) {
      throw noTrace(refused.getMessage());
    }
  }

  private static ModelException noTrace(String reason) {
    return new ModelException("this model gives no trace: " + reason + "\nLeave out `--trace`.");
  }

  @Override
  public void columns(List<String> headers) {
    started = true;
    csv.columns(headers);
  }

  @Override
  public void row(List<?> cells) {
    csv.row(cells);
  }
}
