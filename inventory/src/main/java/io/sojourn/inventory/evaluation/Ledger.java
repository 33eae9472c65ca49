package io.sojourn.inventory.evaluation;

import io.sojourn.inventory.InventoryMeasures;
import io.sojourn.question.Measure;

/**
 * Sums over a stretch of time, from which every measure is a ratio. A path adds what happens; a
 * chain adds what may happen, times its probability.
 */
public final class Ledger {
  private double time;
  private double stock;
  private double backlog;
  private double ready;
  private double orders;
  private double demanded;
  private double unmet;
  private double deliveries;
  private double lateDeliveries;

  /** Starts with nothing. */
  public Ledger() {}

  /** Adds time at a net stock. */
  public void hold(double netStock, boolean isReady, double duration) {
    time += duration;
    stock += Math.max(0, netStock) * duration;
    backlog += Math.max(0, -netStock) * duration;
    ready += isReady ? duration : 0;
  }

  /** Adds an order. */
  public void order(double weight) {
    orders += weight;
  }

  /** Adds a demand that finds a net stock. */
  public void demand(double amount, double netStock, double weight) {
    demanded += weight * amount;
    unmet += weight * Math.max(0, amount - Math.max(0, netStock));
  }

  /** Adds a delivery that finds a net stock. */
  public void delivery(double netStock, double weight) {
    deliveries += weight;
    lateDeliveries += netStock < 0 ? weight : 0;
  }

  /** Returns the measures. Where there was no demand, all of it was met. */
  public Performance performance(boolean lostSales) {
    return new Performance(
        stock / time,
        backlog / time,
        orders / time,
        lostSales ? unmet / time : 0,
        demanded > 0 ? 1 - unmet / demanded : 1,
        ready / time,
        lostSales ? 1 : 1 - lateDeliveries / deliveries);
  }

  /** Returns what a measure is a mean over: demand, deliveries or time. */
  public double weight(Measure measure) {
    return measure.is(InventoryMeasures.FILL_RATE)
        ? demanded
        : measure.is(InventoryMeasures.CYCLE_SERVICE) ? deliveries : time;
  }
}
