package io.sojourn.inventory;

import io.sojourn.inventory.policy.Parameter;
import io.sojourn.question.Dimension;
import io.sojourn.question.Measure;
import java.util.List;

/**
 * What can be asked of an {@link InventoryModel}, beside its policy's {@linkplain
 * Parameter#measure() parameters}.
 */
public final class InventoryMeasures {
  /** The mean cost per period or time unit. */
  public static final Measure COST =
      Measure.named("cost", "Mean cost per period or time unit", Dimension.COUNT);

  /** The mean stock on hand, at the moment when it is charged. */
  public static final Measure ON_HAND =
      Measure.named("on_hand", "Mean stock on hand", Dimension.COUNT);

  /** The mean backlog, at the moment when it is charged. */
  public static final Measure BACKLOG = Measure.named("backlog", "Mean backlog", Dimension.COUNT);

  /** Orders per period or time unit. Several lots at once are one order. */
  public static final Measure ORDER_RATE =
      Measure.named("order_rate", "Orders placed", Dimension.RATE);

  /** Units of demand lost per period or time unit. */
  public static final Measure LOST_RATE = Measure.named("lost_rate", "Demand lost", Dimension.RATE);

  /** The share of demand that is met from stock at once. */
  public static final Measure FILL_RATE =
      Measure.named("fill_rate", "Share of demand met from stock", Dimension.SHARE);

  /**
   * The share of periods that end with no shortage; under continuous review, of time with stock on
   * hand.
   */
  public static final Measure READY_RATE =
      Measure.named("ready_rate", "Share of time without shortage", Dimension.SHARE);

  /**
   * The share of deliveries that find no backlog. Orders that arrive in one period are one
   * delivery.
   */
  public static final Measure CYCLE_SERVICE =
      Measure.named("cycle_service", "Share of deliveries that find no backlog", Dimension.SHARE);

  /** All of these. */
  public static final List<Measure> ALL =
      List.of(COST, ON_HAND, BACKLOG, ORDER_RATE, LOST_RATE, FILL_RATE, READY_RATE, CYCLE_SERVICE);

  private InventoryMeasures() {}
}
