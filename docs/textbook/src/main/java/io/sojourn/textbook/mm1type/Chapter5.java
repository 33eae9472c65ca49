package io.sojourn.textbook.mm1type;

import io.sojourn.Sojourn;
import io.sojourn.exact.Little;
import io.sojourn.exact.markovian.InterruptedServer;
import io.sojourn.markov.ChainModel;
import io.sojourn.markov.Rule;
import io.sojourn.markov.StateVariable;
import io.sojourn.model.Problem;
import io.sojourn.solver.Options;
import io.sojourn.textbook.Worksheet;
import java.util.List;

/** The machine with setups as a quasi-birth-death process, solved in three ways. */
public final class Chapter5 {
  private Chapter5() {}

  /** Prints the results. */
  public static void main(String[] args) {
    System.out.print(work());
  }

  static Worksheet work() {
    Worksheet sheet = new Worksheet();

    // The level is the number of jobs, and the phase is whether the machine is ready.
    ChainModel machine =
        ChainModel.continuous()
            .variable(StateVariable.from("n", 0).repeatingFrom(2))
            .variable(StateVariable.between("ready", 0, 1))
            .rule(Rule.at(0.75).set("n", "n + 1"))
            .rule(Rule.at(0.5).when("n > 0 and ready = 0").set("ready", "1"))
            .rule(Rule.at(1).when("n > 0 and ready = 1").set("n", "n - 1").set("ready", "n > 1"))
            .build();
    for (String method : List.of("matrix-geometric", "spectral-expansion")) {
      Options options = Options.DEFAULT.withMethod(method);
      sheet.add(
          "L by " + method,
          Sojourn.solve(Problem.of(machine).ask("E(n)"), options).get("E(n)").value());
    }
    sheet.add(
        "L by mean values",
        Little.meanNumber(0.75, InterruptedServer.meanSojournWithSetup(0.75, 1, 0.5)));
    return sheet;
  }
}
