package io.sojourn.textbook.shortle;

import io.sojourn.distributions.Deterministic;
import io.sojourn.distributions.Exponential;
import io.sojourn.exact.general.Fairness;
import io.sojourn.exact.markovian.BatchArrivals;
import io.sojourn.exact.markovian.TwoClasses;
import io.sojourn.queue.Disciplines;
import io.sojourn.random.RandomVariable;
import io.sojourn.textbook.Worksheet;

/** Batches, priorities and fairness, each by its closed form. */
public final class Chapter4 {
  private Chapter4() {}

  /** Prints the results. */
  public static void main(String[] args) {
    System.out.print(work());
  }

  static Worksheet work() {
    Worksheet sheet = new Worksheet();

    sheet.add(
        "defects present, two to an item", BatchArrivals.meanNumber(2, Deterministic.of(2), 6));

    // Example 4.11, in minutes: trims take 5 and full cuts 12.5.
    TwoClasses salon = new TwoClasses(1 / 36.0, 1 / 5.0, 1 / 18.0, 1 / 12.5);
    sheet.add("wait for a trim, in order of arrival", salon.firstCome().high());
    sheet.add("wait for a trim, with priority", salon.priority().high());

    RandomVariable service = Exponential.withMean(1);
    sheet.add(
        "slowdown of a small job, in order",
        Fairness.meanSlowdown(0.5, service, Disciplines.FCFS, 0.1));
    sheet.add(
        "slowdown of a small job, shared",
        Fairness.meanSlowdown(0.5, service, Disciplines.PS, 0.1));
    return sheet;
  }
}
