package io.sojourn.continuoustime.station;

import java.util.List;

/** A station's servers, which give each customer a seat: a whole server, or a share of all. */
interface Crew {
  /** Tells whether a seat can be taken. */
  boolean hasFree();

  /** Tells whether a server has nothing to do. */
  boolean hasIdleServer();

  Seat take();

  void giveBack(Seat seat);

  /** Returns the number of seats that are taken. */
  int busy();

  /** Returns all seats that were ever taken. */
  List<? extends Seat> seats();

  /** Sets how many servers are on duty. */
  void staff(int count);

  /** Lets each server fail. */
  void wearOut(Wear.Draws draws);

  /** Plans the completions anew, as a rate has changed. */
  void replan();

  /** Returns what will have been done of a backlog at a time, beyond what it shows. */
  double progress(Backlog backlog, double time);

  /**
   * Returns the wait of a rehearsal's newcomer.
   *
   * @param delay the time until the servers are switched on
   */
  double foresee(Rehearsal rehearsal, double delay);
}
