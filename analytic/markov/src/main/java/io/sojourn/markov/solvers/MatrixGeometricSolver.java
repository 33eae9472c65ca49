package io.sojourn.markov.solvers;

import io.sojourn.markov.engine.QuasiBirthDeath;
import io.sojourn.solver.Fit;

/**
 * The long run of a repeating chain, with R by logarithmic reduction. It costs the cube of the
 * number of phases, at any load. Shortle et al., section 7.1.2.
 */
public final class MatrixGeometricSolver extends RepeatingSolver {
  public MatrixGeometricSolver() {
    super(
        "matrix-geometric",
        "The long run of a chain that repeats from some level on, by its rate matrix R.",
        Fit.rank(Fit.NUMERICAL + 20),
        QuasiBirthDeath::matrixGeometric);
  }
}
