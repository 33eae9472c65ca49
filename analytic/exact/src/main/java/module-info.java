/** Exact answers for queues and networks. */
module io.sojourn.exact {
  requires transitive io.sojourn.markov;
  requires commons.math3;
  requires org.apache.commons.statistics.distribution;
  requires org.apache.commons.numbers.gamma;
  requires ejml.core;
  requires ejml.ddense;

  exports io.sojourn.exact;

  provides io.sojourn.solver.Solver with
      io.sojourn.exact.birthdeath.BirthDeathSolver;
}
