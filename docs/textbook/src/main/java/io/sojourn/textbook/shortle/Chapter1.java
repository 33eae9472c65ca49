package io.sojourn.textbook.shortle;

import io.sojourn.events.JobLedger;
import io.sojourn.exact.Little;
import io.sojourn.textbook.Worksheet;

/** Little's law on given figures, and the bookkeeping of twelve recorded customers. */
public final class Chapter1 {
  private Chapter1() {}

  /** Prints the results. */
  public static void main(String[] args) {
    System.out.print(work());
  }

  static Worksheet work() {
    Worksheet sheet = new Worksheet();

    // Example 1.6: a failure every 40 hours, three hours in repair, at 350 an hour on average.
    sheet.add("cost of downtime per hour", Little.meanNumber(1 / 40.0, 3 * 350));

    JobLedger ledger =
        JobLedger.of(
            new double[] {0, 2, 3, 6, 7, 8, 12, 14, 19, 20, 24, 26},
            new double[] {1, 3, 6, 2, 1, 1, 1, 2, 5, 1, 1, 3});
    sheet.add("mean wait", ledger.mean(JobLedger.Job::waitingTime));
    sheet.add("mean number present", ledger.meanNumber());
    return sheet;
  }
}
