package io.sojourn.textbook.bertsekas;

import io.sojourn.distributions.Deterministic;
import io.sojourn.exact.general.DataLinks;
import io.sojourn.exact.general.PollaczekKhintchine;
import io.sojourn.markov.matrix.Generator;
import io.sojourn.textbook.Worksheet;

/** Ways to share a link, the price of errors, and a test of reversibility. */
public final class Chapter3 {
  private Chapter3() {}

  /** Prints the results. */
  public static void main(String[] args) {
    System.out.print(work());
  }

  static Worksheet work() {
    Worksheet sheet = new Worksheet();

    // Four streams load a link to 60%. A packet takes one unit of time on the whole link.
    sheet.add(
        "delay in one common queue", PollaczekKhintchine.meanWait(0.6, Deterministic.of(1)) + 1);
    sheet.add("delay with time division", DataLinks.meanSojournWithTimeDivision(0.6, 4));
    sheet.add("delay with frequency division", DataLinks.meanSojournWithFrequencyDivision(0.6, 4));
    sheet.add("frames per packet under go-back-7", DataLinks.goBackService(7, 0.1).mean());

    // A birth-death chain looks the same when time runs backward.
    Generator buffer =
        Generator.of(new double[] {-1, 1, 0}, new double[] {2, -3, 1}, new double[] {0, 2, -2});
    sheet.add("rate from 0 to 1 in reversed time", buffer.reversed().get(0, 1));
    return sheet;
  }
}
