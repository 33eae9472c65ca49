package io.sojourn.inventory;

import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What stock, shortage and orders cost. */
public final class Costs {
  /** Nothing costs anything. */
  public static final Costs NONE = new Costs(0, 0, 0, 0);

  private final double holding;
  private final double backlog;
  private final double order;
  private final double lostSale;

  private Costs(double holding, double backlog, double order, double lostSale) {
    check("holding", holding);
    check("backlog", backlog);
    check("order", order);
    check("lost_sale", lostSale);
    this.holding = holding;
    this.backlog = backlog;
    this.order = order;
    this.lostSale = lostSale;
  }

  /** Returns the costs of holding stock, and of nothing else. */
  public static Costs ofHolding(double cost) {
    return new Costs(cost, 0, 0, 0);
  }

  /** Returns the cost of a unit on hand, per period or time unit. */
  public double holding() {
    return holding;
  }

  /** Returns the cost of a unit that is owed, per period or time unit. */
  public double backlog() {
    return backlog;
  }

  /** Returns the cost of an order, whatever its size. */
  public double order() {
    return order;
  }

  /** Returns the cost of a unit of demand that is lost. */
  public double lostSale() {
    return lostSale;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Costs that
        && holding == that.holding
        && backlog == that.backlog
        && order == that.order
        && lostSale == that.lostSale;
  }

  @Override
  public int hashCode() {
    return Objects.hash(holding + 0.0, backlog + 0.0, order + 0.0, lostSale + 0.0);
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

  @Override
  public String toString() {
    return "holding "
        + Words.number(holding)
        + ", backlog "
        + Words.number(backlog)
        + ", order "
        + Words.number(order)
        + ", lost sale "
        + Words.number(lostSale);
  }
}
