package io.sojourn.markov.solvers;

import io.sojourn.markov.engine.QuasiBirthDeath;
import io.sojourn.solver.Fit;

/**
 * The long run of a repeating chain, from the roots of its characteristic equation: a second route
 * to the matrix-geometric answer, and a slower one.
 */
public final class SpectralSolver extends RepeatingSolver {
  public SpectralSolver() {
    super(
        "spectral-expansion",
        "The long run of a chain that repeats from some level on, by the roots of its characteristic equation.",
        Fit.ON_REQUEST,
        QuasiBirthDeath::spectralExpansion);
  }
}
