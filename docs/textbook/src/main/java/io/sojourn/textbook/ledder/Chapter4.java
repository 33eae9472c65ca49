package io.sojourn.textbook.ledder;

import io.sojourn.exact.Erlang;
import io.sojourn.textbook.Worksheet;

/** At one load, more servers mean shorter waits. */
public final class Chapter4 {
  private Chapter4() {}

  /** Prints the results. */
  public static void main(String[] args) {
    System.out.print(work());
  }

  static Worksheet work() {
    Worksheet sheet = new Worksheet();

    for (int servers = 1; servers <= 3; servers++) {
      sheet.add("wait at load 0.8, s = " + servers, Erlang.meanWait(0.8 * servers, 1, servers));
    }
    return sheet;
  }
}
