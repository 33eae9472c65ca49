package io.sojourn.inventory;

import io.sojourn.model.Feature;

/**
 * What sets an inventory model apart from random demand per period with backlog and a constant lead
 * time.
 */
public enum InventoryFeature implements Feature {
  /** The position is looked at after every customer. */
  CONTINUOUS_REVIEW("continuous review"),
  /** Demand that finds no stock is lost. */
  LOST_SALES("lost sales"),
  /** Each order draws its own lead time, so orders may overtake each other. */
  RANDOM_LEAD_TIME("a random lead time"),
  /** The demand is recorded. */
  HISTORY("a demand history");

  private final String description;

  InventoryFeature(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }
}
