package io.sojourn.network;

import java.util.List;
import java.util.OptionalInt;

/**
 * Classes whose jobs change into one another; without changes, one class. In a closed chain every
 * stage leads to every other.
 *
 * @param stages its stages, by station
 * @param population the jobs that circulate, if it is closed
 */
public record JobChain(int index, List<Integer> stages, OptionalInt population) {
  /** Copies the list. */
  public JobChain {
    stages = List.copyOf(stages);
  }

  /** Tells whether its jobs circulate for ever. */
  public boolean isClosed() {
    return population.isPresent();
  }
}
