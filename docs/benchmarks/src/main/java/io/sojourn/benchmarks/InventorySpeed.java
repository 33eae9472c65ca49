package io.sojourn.benchmarks;

import io.sojourn.Sojourn;
import io.sojourn.distributions.Poisson;
import io.sojourn.error.Words;
import io.sojourn.inventory.Costs;
import io.sojourn.inventory.InventoryBuilder;
import io.sojourn.inventory.InventoryMeasures;
import io.sojourn.inventory.InventoryModel;
import io.sojourn.inventory.Policy;
import java.util.Arrays;

/**
 * The time to choose a policy and give all its measures, through {@code Sojourn.solve} in a warm
 * JVM.
 */
public final class InventorySpeed {
  private static final Costs COSTS = Costs.ofHolding(1).withBacklog(9).withOrder(64);

  private InventorySpeed() {}

  /** Prints the table. */
  public static void main(String[] arguments) {
    System.out.println("| best policy | cost | median ms |\n| --- | --- | --- |");
    print("(s, S), Poisson demand of mean 25", 300, item(25, Policy.minMax()));
    print(
        "the same with a fill rate of 99%",
        100, item(25, Policy.minMax()).target("fill_rate >= 99%"));
    print("base stock, mean 25,000, lead time 3", 20, item(25_000, Policy.baseStock()).leadTime(3));
    print(
        "(s, S), mean 3, lead time 2, lost sales",
        5,
        item(3, Policy.minMax()).leadTime(2).lostSales().costs(COSTS.withLostSale(20)));
  }

  private static InventoryBuilder item(double mean, Policy policy) {
    return InventoryModel.builder().demand(Poisson.withMean(mean)).policy(policy).costs(COSTS);
  }

  private static void print(String name, int rounds, InventoryBuilder item) {
    double[] milliseconds = new double[rounds];
    double cost = 0;
    for (int round = 0; round < rounds; round++) {
      long start = System.nanoTime();
      cost = Sojourn.solve(item.build()).get(InventoryMeasures.COST).value();
      milliseconds[round] = (double) (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(milliseconds);
    System.out.println(
        "| "
            + name
            + " | "
            + Words.number(cost)
            + " | "
            + Words.number(milliseconds[rounds / 2], 2)
            + " |");
  }
}
