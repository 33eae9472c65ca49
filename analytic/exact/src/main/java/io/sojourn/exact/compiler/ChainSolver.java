package io.sojourn.exact.compiler;

import io.sojourn.exact.compiler.layouts.Compiled;
import io.sojourn.exact.compiler.methods.Method;
import io.sojourn.model.Model;
import io.sojourn.result.Kind;
import io.sojourn.solver.Fit;
import io.sojourn.solver.Inquiry;
import io.sojourn.solver.Solver;
import java.util.Locale;

/**
 * Solves a model whose times are all phase-type as a Markov chain, by one {@link Method}. It costs
 * some microseconds for each transition, and declines a chain of more than 250,000 states.
 */
abstract class ChainSolver<M extends Model> implements Solver<M> {
  final Variant variant;

  ChainSolver(Variant variant) {
    this.variant = variant;
  }

  abstract Compiled compile(M model, Inquiry inquiry);

  @Override
  public String name() {
    return variant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public String description() {
    return variant.description;
  }

  @Override
  public Kind kind() {
    return Kind.EXACT;
  }

  @Override
  public Fit assess(M model) {
    return Fit.rank(variant.rank);
  }

  @Override
  public double tolerance() {
    return variant == Variant.RUNGE_KUTTA ? 1e-6 : 1e-8;
  }

  @Override
  public void solve(M model, Inquiry inquiry) {
    new Turn(compile(model, inquiry), variant.method(), inquiry).run();
  }
}
