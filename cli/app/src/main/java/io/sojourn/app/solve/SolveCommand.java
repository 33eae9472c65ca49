package io.sojourn.app.solve;

import io.sojourn.Sojourn;
import io.sojourn.app.command.Command;
import io.sojourn.app.command.Flag;
import io.sojourn.app.command.Format;
import io.sojourn.app.command.Invocation;
import io.sojourn.app.command.Syntax;
import io.sojourn.error.ModelException;
import io.sojourn.formats.ModelFiles;
import io.sojourn.model.ModelFile;
import io.sojourn.model.Problem;
import io.sojourn.reports.data.Json;
import io.sojourn.reports.data.ResultsJson;
import io.sojourn.solver.Options;
import java.util.Arrays;
import java.util.Map;

/** Solves model files. */
public final class SolveCommand implements Command {
  private static final Flag METHOD = Flag.of("--method", "NAME", "Forces one method.");
  private static final Flag THREADS = Flag.of("--threads", "N", "Threads.");
  private static final Flag SET = Flag.of("--set", "NAME=VALUE", "Changes a parameter.").repeated();
  private static final Flag ASK = Flag.of("--ask", "EXPR", "Asks more.").repeated();
  private static final Flag SEED = Flag.of("--seed", "N", "The seed.");

  /** Creates the command. */
  public SolveCommand() {}

  @Override
  public String name() {
    return "solve";
  }

  @Override
  public String description() {
    return "Gives the usual measures of each model, and all that it asks.";
  }

  @Override
  public Syntax syntax() {
    return Syntax.of("FILE...", "Model files.").with(Format.FLAG, METHOD, THREADS, SET, ASK, SEED);
  }

  @Override
  public int run(Invocation call) {
    Options options = call.value(METHOD).map(Options.DEFAULT::withMethod).orElse(Options.DEFAULT);
    options =
        options.withThreads(
            call.whole(THREADS, 1, 1024).map(Long::intValue).orElse(options.threads()));
    int status = SUCCESS;
    for (String name : call.operands()) {
      Map<String, Object> line = Json.object("file", name);
      try {
        ModelFile file = ModelFiles.load(call.input(name));
        for (String setting : call.values(SET)) {
          file = file.with(setting.split("=", 2)[0], setting.split("=", 2)[1]);
        }
        try {
          Problem problem = file.problem().ask(call.values(ASK).toArray(String[]::new));
          problem =
              problem.with(
                  problem
                      .simulation()
                      .withSeed(
                          call.whole(SEED, Long.MIN_VALUE, Long.MAX_VALUE)
                              .orElse(problem.simulation().seed())));
          line.putAll(ResultsJson.of(Sojourn.solve(problem, options)));
        } catch (ModelException mistake) {
          throw file.spec().locate(mistake);
        }
      } catch (ModelException mistake) {
        line.put("error", ResultsJson.of(mistake));
        status = MISTAKE;
      } catch (RuntimeException fault) {
        line.put(
            "error",
            Json.object(
                "message",
                fault + " at " + Arrays.stream(fault.getStackTrace()).limit(6).toList()));
        status = FAILURE;
      }
      call.terminal().print(Json.line(line));
    }
    return status;
  }
}
