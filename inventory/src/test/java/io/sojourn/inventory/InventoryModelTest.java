package io.sojourn.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sojourn.Sojourn;
import io.sojourn.distributions.Poisson;
import io.sojourn.error.ModelException;
import io.sojourn.inventory.policy.InventoryPolicy;
import io.sojourn.inventory.policy.OrderRule;
import io.sojourn.inventory.policy.Parameter;
import io.sojourn.model.Problem;
import io.sojourn.random.RandomVariable;
import io.sojourn.result.Kind;
import io.sojourn.result.Results;
import io.sojourn.solver.Options;
import io.sojourn.solver.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class InventoryModelTest {
  /** Base stock under a name that no exact method knows. */
  private record Refill() implements InventoryPolicy {
    @Override
    public String name() {
      return "refill";
    }

    @Override
    public String description() {
      return "Base stock again.";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.ORDER_UP_TO);
    }

    @Override
    public OrderRule rule(ToDoubleFunction<Parameter> values) {
      double level = values.applyAsDouble(Parameter.ORDER_UP_TO);
      return new OrderRule() {
        @Override
        public double order(double position, double netStock) {
          return level - position;
        }

        @Override
        public double highestPosition() {
          return level;
        }
      };
    }
  }

  /** For Poisson demand of mean 6, P(X &le; 8) is 0.847 and P(X &le; 9) is 0.916. */
  @Test
  void aForeignPolicyIsChosenBySimulationAndSaysSo() {
    Results results =
        Sojourn.solve(Items.item(Poisson.withMean(3), 1, Policy.of(new Refill())).build());
    assertThat(results.get("order_up_to").value()).isEqualTo(9);
    assertThat(results.get("order_up_to").kind()).isEqualTo(Kind.APPROXIMATION);
    assertThat(results.warnings()).anyMatch(warning -> warning.contains("common random numbers"));
  }

  @Test
  void aForcedSimulationTakesTheExactChoice() {
    Results results =
        Items.solve(Items.item(Poisson.withMean(10), 0, Policy.minMax()).build(), "simulation");
    assertThat(results.get("order_up_to").value()).isEqualTo(40);
    assertThat(results.get("cost").value())
        .isCloseTo(35.022, within(3 * results.get("cost").halfWidth()));
  }

  /** By hand: the stock ends at 0.3, 0.2, 0.1, -0.2 and 0.1, and period 4 orders 0.3. */
  @Test
  void aReplayHitsAFractionalReorderPointAndTracesEachPeriod() {
    InventoryModel model =
        InventoryModel.builder()
            .history(0.1, 0.1, 0.1, 0.3, 0)
            .leadTime(1)
            .policy(Policy.minMax(0.1, 0.4))
            .build();
    List<List<?>> rows = new ArrayList<>();
    Trace trace =
        new Trace() {
          @Override
          public void columns(List<String> headers) {
            rows.add(headers);
          }

          @Override
          public void row(List<?> cells) {
            rows.add(cells);
          }
        };
    Results results = Sojourn.solve(Problem.of(model), Options.DEFAULT.with(Trace.class, trace));
    assertThat(results.get("on_hand").value()).isCloseTo(0.7 / 5, within(1e-12));
    assertThat(results.get("fill_rate").value()).isCloseTo(4.0 / 6, within(1e-12));
    assertThat(rows).hasSize(6).contains(List.of(4.0, 0.3, 0.0, 0.3, -0.2, 0.1));
  }

  @Test
  void modelsWithoutMeaningAreRefused() {
    RandomVariable demand = Poisson.withMean(5);
    Map<String, InventoryBuilder> mistakes =
        Map.of(
            "above the `order_up_to`", Items.item(demand, 0, Policy.minMax(20, 10)),
            "whole periods", Items.item(demand, 1.5, Policy.minMax()),
            "a shortage costs nothing",
                Items.item(demand, 0, Policy.minMax()).costs(Costs.ofHolding(1)),
            "stock costs nothing",
                Items.item(demand, 0, Policy.minMax()).costs(Costs.NONE.withBacklog(1)),
            "no condition", Items.item(demand, 0, Policy.minMax()).target("fill_rate"),
            "always 1",
                Items.item(demand, 0, Policy.minMax()).lostSales().target("cycle_service >= 0.9"));
    mistakes.forEach(
        (message, item) ->
            assertThatThrownBy(item::build)
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(message));
  }
}
