package io.sojourn.inventory.formulas;

import io.sojourn.inventory.totals.Total;

/**
 * The position under base stock or (T, S): S after each review.
 *
 * @param draw the demand between two reviews
 */
record ToppedPosition(Total draw, double top) implements Positions {
  @Override
  public Exposure against(Total demand, double shift) {
    return Exposure.at(top - shift, demand);
  }

  @Override
  public double orderChance() {
    return draw.tail(0);
  }

  @Override
  public double lateChance(Total lead, Total longer) {
    return longer.tail(top) - (1 - orderChance()) * lead.tail(top);
  }
}
