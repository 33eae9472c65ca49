package io.sojourn.optimization.program;

import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.linear.LinearSolver;

/** The one door to ojAlgo, which would otherwise print a notice on standard output. */
public final class Programs {
  static {
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private Programs() {}

  /** Returns an empty program. */
  public static ExpressionsBasedModel empty() {
    return new ExpressionsBasedModel();
  }

  /** Starts a linear program that minimises these costs, over variables that are not negative. */
  public static LinearSolver.Builder linear(double[] costs) {
    return LinearSolver.newBuilder(costs);
  }
}
