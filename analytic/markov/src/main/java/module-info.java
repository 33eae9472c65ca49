/** Markov chains: steady state, transient laws, absorption and quasi-birth-death processes. */
module io.sojourn.markov {
  requires transitive io.sojourn.distributions;
  requires commons.math3;
  requires ejml.core;
  requires ejml.ddense;

  exports io.sojourn.markov.engine to
      io.sojourn.exact,
      io.sojourn.inventory;
  exports io.sojourn.markov;
  exports io.sojourn.markov.matrix;

  provides io.sojourn.solver.Solver with
      io.sojourn.markov.recursion.RecursionSolver,
      io.sojourn.markov.solvers.BalanceSolver,
      io.sojourn.markov.solvers.GaussSeidelSolver,
      io.sojourn.markov.solvers.JacobiSolver,
      io.sojourn.markov.solvers.MatrixGeometricSolver,
      io.sojourn.markov.solvers.PassageSolver,
      io.sojourn.markov.solvers.PowerSolver,
      io.sojourn.markov.solvers.RungeKuttaSolver,
      io.sojourn.markov.solvers.SpectralSolver,
      io.sojourn.markov.solvers.StepSolver,
      io.sojourn.markov.solvers.UniformizationSolver;
  provides io.sojourn.model.ModelKind with
      io.sojourn.markov.solvers.ChainKind;
}
