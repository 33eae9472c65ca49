package io.sojourn.network;

/**
 * The part of a network that a question is about.
 *
 * @param station a position in the list of stations, or {@link #ALL}
 * @param jobClass a position in the list of classes, or {@link #ALL}
 */
public record Scope(int station, int jobClass) {
  /** Stands for every station, or every class. */
  public static final int ALL = -1;

  /** Tells whether one station is meant. */
  public boolean hasStation() {
    return station != ALL;
  }

  /** Tells whether one class is meant. */
  public boolean hasClass() {
    return jobClass != ALL;
  }

  /** Tells whether a stage lies within. */
  public boolean covers(Stage stage) {
    return (!hasStation() || stage.station() == station)
        && (!hasClass() || stage.jobClass() == jobClass);
  }
}
