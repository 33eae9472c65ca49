package io.sojourn.textbook.ledder;

import io.sojourn.exact.Little;
import io.sojourn.markov.matrix.Generator;
import io.sojourn.textbook.Worksheet;

/** M/M/2/3 from its rate diagram. */
public final class Chapter3 {
  private Chapter3() {}

  /** Prints the results. */
  public static void main(String[] args) {
    System.out.print(work());
  }

  static Worksheet work() {
    Worksheet sheet = new Worksheet();

    Generator rates =
        Generator.ofRates(
            new double[] {0, 2, 0, 0},
            new double[] {2, 0, 2, 0},
            new double[] {0, 4, 0, 2},
            new double[] {0, 0, 4, 0});
    double[] share = rates.stationary();
    double present = share[1] + 2 * share[2] + 3 * share[3];
    sheet.add("share of arrivals lost", share[3]);
    sheet.add("mean stay of those who enter", Little.meanSojourn(2 * (1 - share[3]), present));
    return sheet;
  }
}
