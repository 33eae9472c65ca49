package io.sojourn.question;

import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import io.sojourn.expression.Expression;
import io.sojourn.expression.Expression.Apply;
import io.sojourn.expression.Expression.Call;
import io.sojourn.expression.Expression.Literal;
import io.sojourn.expression.Expression.Name;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/** Finds the questions in one query. */
final class Resolver {
  private final Vocabulary vocabulary;
  private final Map<Question, Integer> parts = new LinkedHashMap<>();

  Resolver(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  Combination resolve(Query query) {
    Expression arithmetic = arithmetic(query.expression(), Epoch.OVERALL);
    String text = query instanceof Question question ? vocabulary.text(question) : query.toString();
    return new Combination(text, List.copyOf(parts.keySet()), arithmetic);
  }

  private Expression arithmetic(Expression expression, Epoch epoch) {
    if (expression instanceof Apply apply) {
      return Expression.apply(
          apply.operator(),
          apply.arguments().stream().map(a -> arithmetic(a, epoch)).toArray(Expression[]::new));
    }
    if (expression instanceof Name name) {
      return named(name, epoch);
    }
    return expression instanceof Call call ? called(call, epoch) : subject(expression);
  }

  private Expression named(Name name, Epoch epoch) {
    for (Quantity quantity : vocabulary.quantities()) {
      if (quantity.meanName().equals(Optional.of(name.name()))) {
        return part(Statistic.mean(subject(new Name(quantity.name(), name.indices()))).when(epoch));
      }
    }
    Optional<Measure> measure = measure(name);
    if (measure.isPresent()) {
      if (measure.get().takesArgument()) {
        throw new ModelException("`" + name + "` needs an argument. Write `" + name + "(...)`.");
      }
      return part(measure.get().when(epoch));
    }
    if (vocabulary.quantity(name.name()).isPresent()) {
      throw new ModelException(
          "`"
              + name
              + "` is random, not one number. Ask for `E("
              + name
              + ")`, `P("
              + name
              + " > 0)` or `quantile("
              + name
              + ", 0.95)`.");
    }
    return constant(name).orElseThrow(() -> unknown(name, vocabulary.names()));
  }

  private Expression called(Call call, Epoch epoch) {
    String function = call.function().name();
    if (function.equals("at") || function.equals("customer")) {
      checkForm(call, 2, function + "(10, L)");
      if (!epoch.isOverall()) {
        throw new ModelException(
            "`" + call + "` stands inside another `at` or `customer`. Keep one of them.");
      }
      Epoch.Type type = function.equals("at") ? Epoch.Type.AT : Epoch.Type.CUSTOMER;
      return arithmetic(call.arguments().get(1), new Epoch(type, number(call, 0)));
    }
    for (Statistic.Type type : Statistic.Type.values()) {
      if (type.function.equals(function)) {
        return statistic(type, call, epoch);
      }
    }
    List<String> functions =
        new ArrayList<>(
            List.of(
                "E", "P", "var", "quantile", "at", "customer", "min", "max", "sqrt", "exp", "log"));
    vocabulary.measures().stream()
        .filter(Measure::takesArgument)
        .map(Measure::name)
        .forEach(functions::add);
    Measure measure =
        measure(call.function())
            .filter(Measure::takesArgument)
            .orElseThrow(() -> unknown(call.function(), functions));
    if (call.arguments().size() != 1) {
      throw new ModelException("`" + call + "` takes one argument. Remove the others.");
    }
    return part(measure.with(subject(call.arguments().get(0))).when(epoch));
  }

  private Expression statistic(Statistic.Type type, Call call, Epoch epoch) {
    boolean quantile = type == Statistic.Type.QUANTILE;
    checkForm(call, quantile ? 2 : 1, quantile ? "quantile(wait, 0.95)" : type.function + "(...)");
    Expression subject = subject(call.arguments().get(0));
    if (type == Statistic.Type.PROBABILITY && subject instanceof Literal truth) {
      return settled(call.arguments().get(0), truth);
    }
    Statistic statistic = new Statistic(type, subject, quantile ? number(call, 1) : 0, epoch);
    if (subject instanceof Literal) {
      return type == Statistic.Type.VARIANCE ? Expression.number(0) : subject;
    }
    return part(statistic);
  }

  /** A condition on parameters and constants alone has become 1 or 0; nothing else may have. */
  private static Literal settled(Expression written, Literal truth) {
    if (written instanceof Name || (truth.value() != 0 && truth.value() != 1)) {
      throw new ModelException(
          "`P("
              + written
              + ")` holds no condition. Compare a random quantity with it, as in `P(... = "
              + written
              + ")`.");
    }
    return truth;
  }

  /**
   * Checks an expression in random quantities, and drops its units so that equal questions are
   * equal.
   */
  private Expression subject(Expression expression) {
    if (expression instanceof Literal literal) {
      return Expression.number(literal.value());
    }
    if (expression instanceof Apply apply) {
      return Expression.apply(
          apply.operator(),
          apply.arguments().stream().map(this::subject).toArray(Expression[]::new));
    }
    if (expression instanceof Name name) {
      if (vocabulary.quantity(name.name()).isPresent()) {
        return new Name(name.name(), vocabulary.scopes().check(name.name(), name.indices()));
      }
      return constant(name).orElseThrow(() -> notRandom(name));
    }
    if (expression instanceof Expression.Text text) {
      return constant(Expression.name(text.value()))
          .orElseThrow(() -> unknown(Expression.name(text.value()), vocabulary.names()));
    }
    throw new ModelException(
        "`"
            + expression
            + "` cannot stand inside `E`, `P`, `var` or `quantile`. Ask for it apart, and put its value in.");
  }

  private Optional<Measure> measure(Name name) {
    for (Measure measure : vocabulary.measures()) {
      if (measure.name().equals(name.name())) {
        return Optional.of(
            measure.of(
                vocabulary.scopes().check(name.name(), name.indices()).toArray(new String[0])));
      }
    }
    return Optional.empty();
  }

  private Optional<Expression> constant(Name name) {
    return Optional.ofNullable(vocabulary.constants().get(name.name()))
        .filter(value -> name.indices().isEmpty())
        .map(Expression::number);
  }

  private Expression part(Question question) {
    return Expression.name(parts.computeIfAbsent(question, unused -> parts.size()).toString());
  }

  private static double number(Call call, int position) {
    if (call.arguments().get(position) instanceof Literal literal && literal.timePower() >= 0) {
      return literal.value();
    }
    throw new ModelException(
        "argument "
            + (position + 1)
            + " of `"
            + call
            + "` must be a number, a time or a parameter.");
  }

  private static void checkForm(Call call, int arguments, String example) {
    if (call.arguments().size() != arguments || !call.function().indices().isEmpty()) {
      throw new ModelException(
          "cannot read `"
              + call
              + "`. Write it like `"
              + example
              + "`, with any square brackets inside.");
    }
  }

  private ModelException notRandom(Name name) {
    List<String> known = new ArrayList<>();
    for (Quantity quantity : vocabulary.quantities()) {
      if (quantity.meanName().equals(Optional.of(name.name()))) {
        return new ModelException(
            "`"
                + name.name()
                + "` is one number, the mean of `"
                + quantity.name()
                + "`. Inside `E`, `P`, `var` and `quantile`, write `"
                + quantity.name()
                + "`.");
      }
      known.add(quantity.name());
    }
    known.addAll(new TreeSet<>(vocabulary.constants().keySet()));
    return new ModelException(
        "`"
            + name
            + "` is no random quantity of this model. "
            + Words.suggestion(name.name(), known));
  }

  private static ModelException unknown(Name name, List<String> known) {
    return new ModelException(
        "this model has no `" + name + "`. " + Words.suggestion(name.name(), known));
  }
}
