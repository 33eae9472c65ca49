package io.sojourn.distributions.variables.solvers;

import io.sojourn.distributions.integration.Atoms;
import io.sojourn.distributions.variables.VariablesModel;
import io.sojourn.expression.Expression;
import io.sojourn.expression.Formula;
import io.sojourn.expression.Operator;
import io.sojourn.random.RandomVariable;
import io.sojourn.random.Sampler;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/**
 * Draws the values of an expression. Each variable has a stream of its own, so all expressions see
 * the same outcomes.
 */
final class Draws {
  private final List<String> names = new ArrayList<>();
  private final List<Sampler> samplers = new ArrayList<>();

  /**
   * The sums of discrete values, innermost first. Each has a slot of its own, after those of the
   * variables.
   */
  private final List<Formula> sums = new ArrayList<>();

  private final Set<String> discrete = new HashSet<>();

  private Draws() {}

  static DoubleSupplier of(VariablesModel model, Expression subject, long seed) {
    Draws draws = new Draws();
    SplittableRandom streams = new SplittableRandom(seed);
    model
        .variables()
        .forEach(
            (name, law) -> {
              SplittableRandom stream = streams.split();
              if (subject.uses(name)) {
                draws.add(name, law, stream);
              }
            });
    return draws.values(draws.compile(draws.withoutRounding(subject)));
  }

  private void add(String name, RandomVariable law, RandomGenerator stream) {
    names.add(name);
    samplers.add(law.sampler(stream));
    if (law.isDiscrete()) {
      discrete.add(name);
    }
  }

  private Formula compile(Expression expression) {
    return expression.compile(name -> names.indexOf(name.name()));
  }

  /**
   * Moves each sum of discrete values to a slot that adds them as the exact method does, so that
   * 0.1 + 0.2 - 0.3 is 0.
   */
  private Expression withoutRounding(Expression expression) {
    if (!(expression instanceof Expression.Apply apply)) {
      return expression;
    }
    List<Expression> parts = apply.arguments().stream().map(this::withoutRounding).toList();
    boolean adds = apply.operator() == Operator.ADD;
    if (!(adds || apply.operator() == Operator.SUBTRACT)
        || !apply.names().stream().allMatch(name -> discrete.contains(name.name()))) {
      return new Expression.Apply(apply.operator(), parts);
    }
    Formula first = compile(parts.get(0));
    Formula second = compile(parts.get(1));
    sums.add(
        slots ->
            Atoms.add(
                first.evaluate(slots), adds ? second.evaluate(slots) : -second.evaluate(slots)));
    names.add("#" + sums.size());
    return Expression.name("#" + sums.size());
  }

  private DoubleSupplier values(Formula formula) {
    double[] slots = new double[names.size()];
    return () -> {
      for (int slot = 0; slot < slots.length; slot++) {
        slots[slot] =
            slot < samplers.size()
                ? samplers.get(slot).next()
                : sums.get(slot - samplers.size()).evaluate(slots);
      }
      return formula.evaluate(slots);
    };
  }
}
