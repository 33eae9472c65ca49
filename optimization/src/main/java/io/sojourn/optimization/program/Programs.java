package io.sojourn.optimization.program;

import org.ojalgo.optimisation.ExpressionsBasedModel;

/** The one door to ojAlgo. */
public final class Programs {
  private Programs() {}

  /** Returns an empty program. The library would otherwise print a notice on standard output. */
  public static ExpressionsBasedModel empty() {
    System.setProperty("shut.up.ojAlgo", "true");
    return new ExpressionsBasedModel();
  }
}
