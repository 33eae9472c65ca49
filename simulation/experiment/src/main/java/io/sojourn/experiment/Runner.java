package io.sojourn.experiment;

import io.sojourn.solver.Options;
import java.util.List;

/**
 * Who runs the replications. Attach one to the {@link Options} by this type to run them elsewhere
 * than on local threads. An outcome depends on its assignment alone, so every runner gives the same
 * digits.
 */
@FunctionalInterface
public interface Runner {
  /**
   * Performs the assignments, and returns their outcomes in the same order. The experiment uses
   * them up, so none may be returned twice.
   */
  List<Outcome> run(Simulation simulation, List<Assignment> assignments, Watch watch);

  /** Returns the runner on so many threads, the caller's among them. */
  static Runner local(int threads) {
    return new LocalRunner(threads);
  }
}
