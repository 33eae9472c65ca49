package io.sojourn.textbook.mm1type;

import io.sojourn.exact.Little;
import io.sojourn.exact.markovian.InterruptedServer;
import io.sojourn.markov.engine.Budget;
import io.sojourn.markov.engine.QuasiBirthDeath;
import io.sojourn.markov.engine.Rules;
import io.sojourn.textbook.Worksheet;

/** The machine with setups as a quasi-birth-death process, solved in three ways. */
public final class Chapter5 {
  private Chapter5() {}

  /** Prints the results. */
  public static void main(String[] args) {
    System.out.print(work());
  }

  static Worksheet work() {
    Worksheet sheet = new Worksheet();

    // A state is the number of jobs, and whether the machine is ready.
    Rules machine =
        (state, moves) -> {
          int jobs = state[0];
          int ready = state[1];
          moves.to(new int[] {jobs + 1, ready}, 0.75);
          if (jobs > 0 && ready == 0) {
            moves.to(new int[] {jobs, 1}, 0.5);
          } else if (jobs > 0) {
            moves.to(new int[] {jobs - 1, jobs > 1 ? 1 : 0}, 1);
          }
        };
    QuasiBirthDeath levels = QuasiBirthDeath.of(machine, new int[] {0, 0}, 0, 2, Budget.standard());
    sheet.add("L by the rate matrix", levels.matrixGeometric().mean(state -> state[0]));
    sheet.add("L by spectral expansion", levels.spectralExpansion().mean(state -> state[0]));
    sheet.add(
        "L by mean values",
        Little.meanNumber(0.75, InterruptedServer.meanSojournWithSetup(0.75, 1, 0.5)));
    return sheet;
  }
}
