package io.sojourn.textbook.vanforeest;

import io.sojourn.Sojourn;
import io.sojourn.distributions.DiscreteUniform;
import io.sojourn.distributions.Exponential;
import io.sojourn.exact.general.PollaczekKhintchine;
import io.sojourn.inventory.Costs;
import io.sojourn.inventory.InventoryMeasures;
import io.sojourn.inventory.InventoryModel;
import io.sojourn.inventory.Policy;
import io.sojourn.random.RandomVariable;
import io.sojourn.textbook.Worksheet;

/** The time and cost to clear a queue, and the best base stock. */
public final class Chapter5 {
  private Chapter5() {}

  /** Prints the results. */
  public static void main(String[] args) {
    System.out.print(work());
  }

  static Worksheet work() {
    Worksheet sheet = new Worksheet();

    RandomVariable service = Exponential.withRate(4);
    sheet.add("time to clear ten jobs", PollaczekKhintchine.timeToClear(3, service, 10).mean());
    sheet.add(
        "their cost, and that of later arrivals", PollaczekKhintchine.costToClear(3, service, 10));
    sheet.add(
        "service that remains at a random time",
        PollaczekKhintchine.meanRemainingService(3, service));

    // A policy without its level asks for the best one.
    InventoryModel shop =
        InventoryModel.builder()
            .demand(DiscreteUniform.between(0, 4))
            .policy(Policy.baseStock())
            .costs(Costs.ofHolding(1).withBacklog(3))
            .build();
    sheet.add(
        "least cost per period",
        Sojourn.solve(shop, InventoryMeasures.COST).get(InventoryMeasures.COST).value());
    return sheet;
  }
}
