/** Simulation of period-by-period recursions. */
module io.sojourn.discretetime {
  requires transitive io.sojourn.experiment;

  exports io.sojourn.periods;

  provides io.sojourn.solver.Solver with
      io.sojourn.discretetime.RecursionReplay,
      io.sojourn.discretetime.RecursionSimulator;
}
