package io.sojourn.inventory.formulas;

import io.sojourn.error.Words;
import io.sojourn.inventory.LotSizeModel;
import io.sojourn.inventory.evaluation.StockSolver;
import io.sojourn.result.Figure;
import io.sojourn.result.Kind;
import io.sojourn.result.Step;
import io.sojourn.solver.Fit;
import io.sojourn.solver.Inquiry;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Gives the economic order or production quantity, with or without backlog, in closed form. Van
 * Foreest, section 4.3.
 */
public final class LotSizeSolver extends StockSolver<LotSizeModel> {
  private static final String SOURCE = "van Foreest, section 4.3";

  /** For the service loader. */
  public LotSizeSolver() {
    super(
        "square-root",
        "The economic order and production quantities.",
        LotSizeModel.class,
        Kind.EXACT);
  }

  @Override
  public Fit assess(LotSizeModel model) {
    return Fit.rank(Fit.CLOSED_FORM);
  }

  @Override
  public void solve(LotSizeModel model, Inquiry inquiry) {
    double lot = model.quantity().orElseGet(model::bestQuantity);
    inquiry.offer(LotSizeModel.QUANTITY, () -> lot);
    inquiry.offer(LotSizeModel.COST, () -> model.cost(lot));
    inquiry.offer(LotSizeModel.CYCLE_TIME, () -> lot / model.demand());
    double backlog = model.deepestBacklog(lot);
    inquiry.note(
        (Double.isFinite(model.productionRate()) ? "Start a run of " : "Have a lot of ")
            + Words.number(lot)
            + (Double.isFinite(model.productionRate()) ? "" : " delivered")
            + (backlog > 0
                ? " when the backlog reaches " + Words.number(backlog)
                : " when the stock runs out")
            + ". The stock then peaks at "
            + Words.number(model.swing(lot) - backlog)
            + ".");
    inquiry.explain(() -> steps(model, lot));
    inquiry.illustrate(() -> chart(model, lot));
  }

  private static List<Step> steps(LotSizeModel model, double lot) {
    double carrying = 2 * model.carryingCost(1);
    String symbols =
        "H = h"
            + (Double.isFinite(model.backlog()) ? " · b / (h + b)" : "")
            + (Double.isFinite(model.productionRate()) ? " · (1 - D / P)" : "");
    List<Step> steps = new ArrayList<>();
    steps.add(
        Step.of("The net stock is a saw-tooth, so with lots of Q it costs H · Q / 2 per time unit.")
            .formula(symbols, "{}", carrying)
            .from(SOURCE));
    if (model.quantity().isEmpty()) {
      steps.add(
          Step.of("The sum is least where orders cost as much as that.")
              .formula(
                  "Q = sqrt(2 K D / H)",
                  "sqrt(2 · {} · {} / {}) = {}",
                  model.orderCost(),
                  model.demand(),
                  carrying,
                  lot)
              .from(SOURCE));
    }
    steps.add(
        Step.of("There are D / Q orders per time unit.")
            .formula(
                "cost = K D / Q + H Q / 2",
                "{} + {} = {}",
                model.orderCost() * model.demand() / lot,
                model.carryingCost(lot),
                model.cost(lot)));
    return steps;
  }

  private static Figure chart(LotSizeModel model, double lot) {
    double[] lots = IntStream.rangeClosed(5, 60).mapToDouble(i -> lot * i / 20).toArray();
    return new Figure.Chart(
        "Cost against the lot size",
        "lot size",
        "cost per time unit",
        List.of(
            Figure.Series.of(
                "total", Figure.Style.LINE, lots, DoubleStream.of(lots).map(model::cost).toArray()),
            Figure.Series.of(
                "orders",
                Figure.Style.LINE,
                lots,
                DoubleStream.of(lots)
                    .map(size -> model.orderCost() * model.demand() / size)
                    .toArray()),
            Figure.Series.of(
                "stock and backlog",
                Figure.Style.LINE,
                lots,
                DoubleStream.of(lots).map(model::carryingCost).toArray()),
            Figure.Series.of(
                model.quantity().isEmpty() ? "best" : "given",
                Figure.Style.POINTS,
                new double[] {lot},
                new double[] {model.cost(lot)})));
  }
}
