package io.sojourn.textbook.ledder;

import io.sojourn.distributions.Deterministic;
import io.sojourn.distributions.Exponential;
import io.sojourn.distributions.General;
import io.sojourn.exact.general.PollaczekKhintchine;
import io.sojourn.textbook.Worksheet;

/** What the spread of the service time adds to the wait. */
public final class Chapter1 {
  private Chapter1() {}

  /** Prints the results. */
  public static void main(String[] args) {
    System.out.print(work());
  }

  static Worksheet work() {
    Worksheet sheet = new Worksheet();

    // A customer every 2.5 minutes, and services of 2 minutes on average.
    sheet.add("wait with constant service", PollaczekKhintchine.meanWait(0.4, Deterministic.of(2)));
    sheet.add(
        "wait with scv 0.5", PollaczekKhintchine.meanWait(0.4, General.withMeanAndScv(2, 0.5)));
    sheet.add(
        "wait with exponential service",
        PollaczekKhintchine.meanWait(0.4, Exponential.withMean(2)));
    return sheet;
  }
}
