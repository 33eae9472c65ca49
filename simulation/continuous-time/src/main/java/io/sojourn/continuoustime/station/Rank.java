package io.sojourn.continuoustime.station;

/** The order of events that fall on one instant. */
public final class Rank {
  /** A change of shift comes first, so that a server who leaves starts nothing more. */
  public static final int SHIFT = 0;

  public static final int COMPLETION = 1;

  /** An abandonment or a failure, which a completion forestalls. */
  public static final int MISHAP = 2;

  /** The horizon holds the departures at its instant, but not the arrivals. */
  public static final int HORIZON = 3;

  public static final int ARRIVAL = 4;

  /** The end of a vacation, setup or switchover, which sees the arrivals of its instant. */
  public static final int RETURN = 5;

  private Rank() {}
}
