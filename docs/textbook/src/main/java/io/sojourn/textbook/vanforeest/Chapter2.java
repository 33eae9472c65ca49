package io.sojourn.textbook.vanforeest;

import io.sojourn.Sojourn;
import io.sojourn.distributions.Binomial;
import io.sojourn.periods.PeriodLedger;
import io.sojourn.recursion.RecursionModel;
import io.sojourn.textbook.Worksheet;
import java.util.Arrays;

/** A queue period by period: as a rule with random draws, and as a record of single jobs. */
public final class Chapter2 {
  private Chapter2() {}

  /** Prints the results. */
  public static void main(String[] args) {
    System.out.print(work());
  }

  static Worksheet work() {
    Worksheet sheet = new Worksheet();

    RecursionModel list =
        RecursionModel.builder()
            .state("L", 0)
            .draw("a", Binomial.of(1, 0.25).affine(2, 0))
            .step("L = max(L + a - 1, 0)")
            .build();
    sheet.add("mean length of the list", Sojourn.solve(list, "E(L)").get("E(L)").value());

    // Section 2.1: six jobs join twenty, and two are served in each period.
    int[] arrivals = new int[15];
    arrivals[0] = 6;
    int[] capacities = new int[15];
    Arrays.fill(capacities, 2);
    PeriodLedger ledger = PeriodLedger.of(20, arrivals, capacities);
    sheet.add("periods until the first of them leaves", ledger.shortestSojourn(1).orElseThrow());
    sheet.add("periods until the last of them leaves", ledger.longestSojourn(1).orElseThrow());
    return sheet;
  }
}
