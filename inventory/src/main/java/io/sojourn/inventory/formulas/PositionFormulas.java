package io.sojourn.inventory.formulas;

import io.sojourn.inventory.InventoryModel;
import io.sojourn.inventory.evaluation.Evaluator;
import io.sojourn.inventory.evaluation.Grid;
import io.sojourn.inventory.evaluation.Performance;
import io.sojourn.inventory.policy.OrderRule;
import io.sojourn.inventory.rules.FixedLots;
import io.sojourn.inventory.rules.MinMax;
import io.sojourn.inventory.totals.Amounts;
import io.sojourn.inventory.totals.Total;
import io.sojourn.result.Step;
import io.sojourn.solver.DeclinedException;
import java.util.List;
import java.util.Optional;

/**
 * Judges a rule by the law of its position: the net stock is the position of a lead time ago, less
 * the demand since.
 */
final class PositionFormulas implements Evaluator {
  private final InventoryModel model;
  private final Amounts amounts;
  private final Optional<Renewal> renewal;

  PositionFormulas(InventoryModel model) {
    this.model = model;
    amounts = new Amounts(model);
    renewal = amounts.isCounted() ? Optional.of(new Renewal(amounts.single())) : Optional.empty();
  }

  Amounts amounts() {
    return amounts;
  }

  Renewal renewal() {
    return renewal.orElseThrow();
  }

  @Override
  public Grid grid() {
    if (!amounts.isCounted()) {
      return new Grid(Grid.roundShareOf(model.demand().size(), 1e-7), 1000, Grid.Surface.SMOOTH);
    }
    boolean quick = model.policy().type() instanceof FixedLots && amounts.single().divisor() == 1;
    return new Grid(amounts.unit(), quick ? 400_000 : 4000, Grid.Surface.STEPPED);
  }

  @Override
  public Performance evaluate(OrderRule rule) {
    return evaluate(rule, model.isContinuous() || model.leadTime().isConstant());
  }

  @Override
  public Performance evaluateQuickly(OrderRule rule) {
    return evaluate(rule, false);
  }

  private Performance evaluate(OrderRule rule, boolean withCycleService) {
    Total draw = amounts.sum(1);
    double top = rule.highestPosition();
    if (draw.mean() == 0) {
      return new Performance(
          Math.max(0, top),
          Math.max(0, -top),
          0,
          0,
          1,
          top > 0 || (top == 0 && !model.isContinuous()) ? 1 : 0,
          Double.NaN);
    }
    if (model.lostSales() && rule.order(0, 0) == 0) {
      return Performance.withLostSales(
          0, 0, model.demand().mean(), model.demand().mean(), 1 - draw.tail(0));
    }
    int periods = (int) Math.max(1, rule.interval());
    Positions positions = positions(rule, periods);
    Exposure first = positions.against(amounts.exposed(0), 0);
    Exposure start = Exposure.NONE;
    Exposure end = Exposure.NONE;
    Exposure last = first;
    for (int period = 1; period <= periods; period++) {
      start = start.plus(1.0 / periods, last);
      last = positions.against(amounts.exposed(period), 0);
      end = end.plus(1.0 / periods, last);
    }
    double unit = amounts.unit();
    // What is not met adds to the backlog, and the rest takes from the stock. The smaller of the
    // two keeps more digits in a difference.
    double unmet =
        last.backlog() <= first.stock()
            ? Math.min(draw.mean(), (last.backlog() - first.backlog()) / periods)
            : draw.mean() - Math.min(draw.mean(), (first.stock() - last.stock()) / periods);
    Exposure charged = model.isContinuous() || model.chargedAtStart() ? start : end;
    double orderRate = model.demand().rate() * positions.orderChance() / periods;
    if (model.lostSales()) {
      return Performance.withLostSales(
          unit * charged.stock(), orderRate, unit * unmet, unit * draw.mean(), 1 - end.shortage());
    }
    double ready =
        1 - (model.isContinuous() ? emptyShare(positions, amounts.count(top)) : end.shortage());
    double late =
        withCycleService
            ? positions.lateChance(amounts.exposed(0), amounts.exposed(periods))
                / positions.orderChance()
            : Double.NaN;
    return new Performance(
        unit * charged.stock(),
        unit * charged.backlog(),
        orderRate,
        0,
        1 - unmet / draw.mean(),
        ready,
        1 - late);
  }

  /** A whole position leaves no stock just when one unit less would leave a backlog. */
  private double emptyShare(Positions positions, double top) {
    return positions.against(amounts.exposed(0), top == Math.rint(top) ? 1 : 0).shortage();
  }

  private Positions positions(OrderRule rule, int periods) {
    double top = amounts.count(rule.highestPosition());
    if (rule instanceof MinMax.Rule levels) {
      return new RenewedPositions(
          renewal(),
          top,
          Math.max(1, (long) Math.ceil(amounts.count(levels.orderUpTo() - levels.reorderPoint()))));
    }
    if (rule instanceof FixedLots.Rule lots) {
      double lot = amounts.count(lots.quantity());
      if (!amounts.isCounted()) {
        return new SpreadPositions(amounts.sum(1), lots.reorderPoint(), lot);
      }
      if (lot != Math.rint(lot)) {
        throw new DeclinedException("needs a `quantity` in the units in which demand comes");
      }
      return new UniformPositions(amounts.single(), top, (long) lot);
    }
    if (periods > 20_000) {
      throw new DeclinedException("would need too long for an interval of " + periods + " periods");
    }
    return new ToppedPosition(amounts.sum(periods), top);
  }

  @Override
  public List<Step> steps(OrderRule rule) {
    return PositionSteps.of(model, rule, evaluate(rule));
  }
}
