package io.sojourn.app.fit;

import io.sojourn.fitting.demand.ItemPlan;
import io.sojourn.fitting.sample.FittedSample;
import io.sojourn.result.Figure;
import java.util.List;

/** Draws the demand of the first items, each against the laws that fit it best. */
final class DemandCharts {
  private static final int MOST_ITEMS = 12;

  private DemandCharts() {}

  static List<Figure> of(List<ItemPlan> plans) {
    return plans.stream()
        .filter(plan -> !plan.fits().isEmpty())
        .limit(MOST_ITEMS)
        .map(ItemPlan::history)
        .flatMap(
            history ->
                FittedSample.ofDemand("demand for " + history.item(), history.quantities())
                    .figures()
                    .stream()
                    .limit(1))
        .toList();
  }
}
