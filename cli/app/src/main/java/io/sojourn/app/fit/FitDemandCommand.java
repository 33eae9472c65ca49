package io.sojourn.app.fit;

import io.sojourn.app.command.Command;
import io.sojourn.app.command.Flag;
import io.sojourn.app.command.Invocation;
import io.sojourn.app.command.Syntax;
import io.sojourn.app.solve.Methods;
import io.sojourn.app.solve.Models;
import io.sojourn.app.solve.PlotFile;
import io.sojourn.app.solve.Solution;
import io.sojourn.error.ModelException;
import io.sojourn.fitting.demand.DemandTable;
import io.sojourn.fitting.demand.ItemPlan;
import io.sojourn.fitting.demand.Planner;
import io.sojourn.formats.ModelFiles;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Fits a law to each item's demand, and solves an inventory model with it. */
public final class FitDemandCommand implements Command {
  private static final Flag ITEM =
      Flag.of(
          "--item",
          "COLUMN",
          "In a long table, the item. A wide one, with an item in each row, needs no columns named.");
  private static final Flag PERIOD =
      Flag.of(
          "--period",
          "COLUMN",
          "In a long table, the period. Rows of one item and period are added up.");
  private static final Flag QUANTITY =
      Flag.of("--quantity", "COLUMN", "In a long table, the demand.");
  private static final Flag ABSENT =
      Flag.of(
              "--absent",
              "MEANING",
              "unknown (the default) or zero: a period for which an item has no row.")
          .among("unknown", "zero");
  private static final Flag LAW =
      Flag.of(
          "--law",
          "NAME",
          "Uses this law for every item, such as poisson or empirical. By default, the best that fits.");
  private static final Flag MODEL =
      Flag.of("--model", "FILE", "Solves this inventory model with each item's law as its demand.");

  /** For the service loader. */
  public FitDemandCommand() {}

  @Override
  public String name() {
    return "fit demand";
  }

  @Override
  public String description() {
    return "Gives a law for each item's demand and, with a model, a policy.";
  }

  @Override
  public Syntax syntax() {
    return TableInput.syntax(
            List.of(
                ITEM,
                PERIOD,
                QUANTITY,
                ABSENT,
                LAW,
                MODEL,
                Models.SET,
                Models.ASK,
                Methods.THREADS))
        .withExamples(
            "sojourn fit demand sales.csv --model policy.yaml --format csv",
            "sojourn fit demand orders.csv --item sku --period week --quantity sold --absent zero");
  }

  @Override
  public int run(Invocation call) {
    if (!call.has(QUANTITY) && (call.has(ITEM) || call.has(PERIOD) || call.has(ABSENT))) {
      throw new ModelException(
          "`--item`, `--period` and `--absent` are for a long table. Name its column of demand with `--quantity`.");
    }
    Models.checkFlags(call);
    return TableInput.run(
        call,
        (rows, progress) -> {
          Planner planner = new Planner(Methods.options(call, progress));
          call.value(LAW).ifPresent(planner::using);
          call.value(MODEL)
              .map(call::input)
              .ifPresent(
                  file ->
                      planner.solving(
                          ModelFiles.read(file, call.terminal()::warn),
                          (spec, options) ->
                              Solution.of(
                                      Models.of(
                                          call, spec, file.toAbsolutePath().resolveSibling("")),
                                      options)
                                  .results()));
          List<ItemPlan> plans =
              planner.plan(
                  call.value(QUANTITY)
                      .map(
                          quantity ->
                              DemandTable.tall(
                                  rows,
                                  call.value(ITEM),
                                  call.value(PERIOD),
                                  quantity,
                                  call.value(ABSENT)
                                      .map(
                                          word ->
                                              DemandTable.Absence.valueOf(
                                                  word.toUpperCase(Locale.ROOT)))))
                      .orElseGet(() -> DemandTable.wide(rows)));
          progress.erase();
          PlotFile.write(call, call.operands().get(0), () -> DemandCharts.of(plans));
          DemandReport report = new DemandReport(plans);
          TableInput.print(
              call,
              Stream.concat(rows.table().notes().stream(), report.warnings(call.value(LAW)))
                  .toList(),
              report);
        });
  }
}
