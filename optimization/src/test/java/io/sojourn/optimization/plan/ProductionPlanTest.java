package io.sojourn.optimization.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sojourn.Sojourn;
import io.sojourn.result.Results;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProductionPlanTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 1e9})
  void buildsStockOnlyAsFarAheadAsItPays(double scale) {
    // A unit earns 10 - 5 less 2 a period in stock, so only the last three periods make for the
    // peak.
    ProductionPlan plan =
        new ProductionPlan(
            List.of(0.0, 0.0, 0.0, 100 * scale),
            Collections.nCopies(4, 10.0),
            Collections.nCopies(4, 2.0),
            List.of(
                new ProductionPlan.Mode(
                    "line", Collections.nCopies(4, 10 * scale), Collections.nCopies(4, 5.0))),
            0);
    Results results = Sojourn.solve(plan);
    assertThat(results.get("profit").value())
        .isCloseTo(10 * scale * (5 + 3 + 1), withinPercentage(1e-8));
    assertThat(results.get("made[line, 1]").value()).isZero();
  }
}
