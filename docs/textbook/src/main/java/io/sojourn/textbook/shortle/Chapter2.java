package io.sojourn.textbook.shortle;

import io.sojourn.distributions.Discrete;
import io.sojourn.distributions.Poisson;
import io.sojourn.distributions.processes.Processes;
import io.sojourn.markov.matrix.TransitionMatrix;
import io.sojourn.random.RandomVariable;
import io.sojourn.textbook.Worksheet;

/** Counts of a compound Poisson process, and a chain's way to its limit. */
public final class Chapter2 {
  private Chapter2() {}

  /** Prints the results. */
  public static void main(String[] args) {
    System.out.print(work());
  }

  static Worksheet work() {
    Worksheet sheet = new Worksheet();

    RandomVariable party =
        Discrete.of(new double[] {1, 2, 3, 4}, new double[] {1 / 6.0, 1 / 3.0, 1 / 3.0, 1 / 6.0});
    RandomVariable guests = Processes.count(Poisson.process(0.2).inBatches(party), 60);
    sheet.add("guests in an hour, mean", guests.mean());
    sheet.add("guests in an hour, variance", guests.variance());

    TransitionMatrix chain = TransitionMatrix.of(new double[] {0.6, 0.4}, new double[] {0.2, 0.8});
    sheet.add("from 0 to 1 in two steps", chain.power(2).get(0, 1));
    sheet.add("long-run share of state 0", chain.stationary()[0]);
    sheet.add("steps between visits to 0", chain.meanRecurrenceTime(0));
    return sheet;
  }
}
