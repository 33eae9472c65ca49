package io.sojourn.optimization.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sojourn.Sojourn;
import io.sojourn.result.Results;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProductionPlanTest {
  private static double[] always(double value) {
    return new double[] {value, value, value, value};
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 1e9})
  void buildsStockOnlyAsFarAheadAsItPays(double scale) {
    // A unit earns 10 - 5 less 2 a period in stock, so only the last three periods make for the
    // peak.
    ProductionPlan plan =
        ProductionPlan.of(new double[] {0, 0, 0, 100 * scale}, always(10))
            .withHolding(always(2))
            .withMode("line", always(10 * scale), always(5));
    Results results = Sojourn.solve(plan);
    assertThat(results.get("profit").value())
        .isCloseTo(10 * scale * (5 + 3 + 1), withinPercentage(1e-8));
    assertThat(results.get("made[line, 1]").value()).isZero();
  }
}
