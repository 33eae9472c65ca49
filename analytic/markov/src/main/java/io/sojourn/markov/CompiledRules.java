package io.sojourn.markov;

import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import io.sojourn.expression.Expression;
import io.sojourn.expression.Formula;
import io.sojourn.expression.Range;
import io.sojourn.markov.engine.Moves;
import io.sojourn.markov.engine.Rules;
import io.sojourn.markov.linear.Stepper;
import io.sojourn.random.Probabilities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A user's rules, ready to be run. They refuse a move that the variables do not allow. One thread
 * only.
 */
final class CompiledRules implements Rules {
  private record Assignment(int variable, Formula value) {}

  private record Compiled(Formula condition, Formula weight, List<Assignment> assignments) {}

  private final List<StateVariable> variables;
  private final Range[] ranges;
  private final List<String> names;
  private final boolean discrete;
  private final List<Compiled> rules = new ArrayList<>();
  private final double[] slots;
  private final int[] target;

  CompiledRules(List<StateVariable> variables, List<Rule> written, boolean discrete) {
    this.variables = variables;
    this.ranges = variables.stream().map(StateVariable::range).toArray(Range[]::new);
    this.names = variables.stream().map(StateVariable::name).toList();
    this.discrete = discrete;
    this.slots = new double[names.size()];
    this.target = new int[names.size()];
    for (Rule rule : written) {
      List<Assignment> assignments = new ArrayList<>();
      rule.assignments()
          .forEach(
              (name, value) -> {
                compile(Expression.name(name), "set", name);
                assignments.add(new Assignment(names.indexOf(name), compile(value, "set", name)));
              });
      rules.add(
          new Compiled(
              compile(rule.condition(), "when"), compile(rule.weight(), weightKey()), assignments));
    }
  }

  @Override
  public void from(int[] state, Moves moves) {
    Arrays.setAll(slots, variable -> state[variable]);
    double total = 0;
    for (int number = 0; number < rules.size(); number++) {
      Compiled rule = rules.get(number);
      double weight = rule.condition().evaluate(slots) == 0 ? 0 : rule.weight().evaluate(slots);
      if (!(weight > -Stepper.ROUNDING) || Double.isInfinite(weight)) {
        throw mistake(
            number,
            state,
            "has the " + weightKey() + " " + Words.number(weight),
            "Keep it finite and not negative, or add a `when`.");
      }
      if (weight > 0) {
        total += weight;
        moves.to(apply(number, state), weight);
      }
    }
    if (discrete && total > 1 + Probabilities.ROUNDING) {
      throw new ModelException(
              "the probabilities of the rules add up to "
                  + Words.number(total, 10)
                  + " where "
                  + describe(state)
                  + ". Keep their sum at most 1.")
          .under("rules");
    }
  }

  private int[] apply(int number, int[] state) {
    System.arraycopy(state, 0, target, 0, target.length);
    for (Assignment assignment : rules.get(number).assignments()) {
      int variable = assignment.variable();
      double value = assignment.value().evaluate(slots);
      target[variable] = (int) Math.rint(value);
      if (!(Math.abs(value - target[variable]) < 1e-9
          && ranges[variable].contains(target[variable]))) {
        StateVariable limits = variables.get(variable);
        throw mistake(
            number,
            state,
            "sets `" + limits.name() + "` to " + Words.number(value),
            "It takes whole numbers from "
                + limits.min()
                + (limits.max().isEmpty() ? " on" : " to " + limits.max().getAsInt())
                + ": add a `when`, or widen its limits.");
      }
    }
    return target;
  }

  private Formula compile(Expression expression, String... keys) {
    try {
      return expression.compile(names.toArray(String[]::new));
    } catch (ModelException mistake) {
      throw mistake.under(keys).under("rules", Integer.toString(rules.size()));
    }
  }

  private ModelException mistake(int rule, int[] state, String what, String remedy) {
    return new ModelException(
            "rule " + (rule + 1) + " " + what + " where " + describe(state) + ". " + remedy)
        .under("rules", Integer.toString(rule));
  }

  private String weightKey() {
    return discrete ? "probability" : "rate";
  }

  private String describe(int[] state) {
    return ChainModel.describe(variables, state);
  }
}
