package io.sojourn.inventory;

import io.sojourn.error.ModelException;
import io.sojourn.error.Words;

/**
 * What stock, shortage and orders cost.
 *
 * @param holding per unit on hand per period or time unit
 * @param backlog per unit owed per period or time unit
 * @param order per order, whatever its size
 * @param lostSale per unit of demand that is lost
 */
public record Costs(double holding, double backlog, double order, double lostSale) {
  /** Nothing costs anything. */
  public static final Costs NONE = new Costs(0, 0, 0, 0);

  /** Checks the values. */
  public Costs {
    check("holding", holding);
    check("backlog", backlog);
    check("order", order);
    check("lost_sale", lostSale);
  }

  /** Returns the costs of holding stock, and of nothing else. */
  public static Costs ofHolding(double cost) {
    return new Costs(cost, 0, 0, 0);
  }

  /** Returns these costs with one for backlog. */
  public Costs withBacklog(double cost) {
    return new Costs(holding, cost, order, lostSale);
  }

  /** Returns these costs with one for each order. */
  public Costs withOrder(double cost) {
    return new Costs(holding, backlog, cost, lostSale);
  }

  /** Returns these costs with one for each lost unit. */
  public Costs withLostSale(double cost) {
    return new Costs(holding, backlog, order, cost);
  }

  private static void check(String key, double cost) {
    ModelException.check(
        cost >= 0 && Double.isFinite(cost),
        key,
        () ->
            "the cost `"
                + key
                + "` is "
                + Words.number(cost)
                + ". Give a finite cost of 0 or more.");
  }
}
