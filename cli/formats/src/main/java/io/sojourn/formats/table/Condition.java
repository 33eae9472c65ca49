package io.sojourn.formats.table;

import io.sojourn.error.Words;
import io.sojourn.expression.Context;
import io.sojourn.expression.Expression;
import io.sojourn.expression.Expression.Apply;
import io.sojourn.expression.Expression.Literal;
import io.sojourn.expression.Expression.Name;
import io.sojourn.expression.Expression.Text;
import io.sojourn.expression.Formula;
import io.sojourn.expression.Operator;
import io.sojourn.expression.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * A condition on the columns of a table: {@code outcome = "AGENT" and ser_time > 0}.
 *
 * <p>Texts are equal whatever their letter case. A date or time in quotes is compared as one. As in
 * SQL, a calculation with a blank cell is neither true nor false.
 */
public final class Condition {
  private static final Map<String, Double> TRUTHS =
      Map.of("true", 1.0, "yes", 1.0, "y", 1.0, "false", 0.0, "no", 0.0, "n", 0.0);

  private final Table table;
  private final Unit unit;
  private final double tick;
  private final String failure;
  private final List<TextComparison> comparisons = new ArrayList<>();
  private final ToDoubleFunction<Row> truth;

  /**
   * Parses a condition.
   *
   * @param context without a unit, durations are in seconds
   * @param tick the time for which a bare 1 stands, in a cell or in the condition, in that unit
   */
  Condition(Table table, String text, Context context, double tick) {
    this.tick = tick;
    this.table = table;
    this.unit = context.unit().orElse(Unit.S);
    this.failure = "`" + text + "` does not hold";
    Map<String, Literal> parameters = new HashMap<>(context.parameters());
    parameters.keySet().removeIf(table::has);
    this.truth = compile(Expression.parse(text, new Context(context.unit(), parameters, Set.of())));
  }

  /** Tells whether the condition is true of a row. */
  public boolean holds(Row row) {
    return truth.applyAsDouble(row) == 1;
  }

  /** Tells whether the condition is true of a row, and else counts the row as left out. */
  public boolean keeps(Row row) {
    boolean holds = holds(row);
    if (!holds) {
      table.leaveOut(row, failure);
    }
    return holds;
  }

  /**
   * Adds to the table's notes each text of the condition that no row had, as it may be misspelt.
   */
  public void noteUnseenTexts() {
    comparisons.forEach(comparison -> comparison.unseen().ifPresent(table::note));
  }

  /** Gives 1, 0 or NaN for unknown. */
  private ToDoubleFunction<Row> compile(Expression expression) {
    if (!(expression instanceof Apply apply)) {
      return arithmetic(expression);
    }
    List<Expression> parts = apply.arguments();
    Operator operator = apply.operator();
    if (operator == Operator.NOT) {
      ToDoubleFunction<Row> inner = compile(parts.get(0));
      return row -> 1 - inner.applyAsDouble(row);
    }
    if (operator == Operator.AND || operator == Operator.OR) {
      return either(compile(parts.get(0)), compile(parts.get(1)), operator == Operator.OR ? 1 : 0);
    }
    for (int side = 1; operator.isComparison() && side >= 0; side--) {
      if (parts.get(side) instanceof Text text && parts.get(1 - side) instanceof Name name) {
        TextComparison comparison =
            new TextComparison(table, column(name), operator, text.value(), side == 0);
        comparisons.add(comparison);
        return comparison;
      }
    }
    return arithmetic(expression);
  }

  private static ToDoubleFunction<Row> either(
      ToDoubleFunction<Row> left, ToDoubleFunction<Row> right, double deciding) {
    return row -> {
      double first = left.applyAsDouble(row);
      if (first == deciding) {
        return first;
      }
      double second = right.applyAsDouble(row);
      return second == deciding || !Double.isNaN(first) ? second : first;
    };
  }

  private ToDoubleFunction<Row> arithmetic(Expression expression) {
    List<Name> names = List.copyOf(expression.names());
    List<Cells> columns = names.stream().map(this::column).toList();
    Formula formula = inTicks(expression).compile(names::indexOf);
    double[] slots = new double[names.size()];
    return row -> {
      for (int i = 0; i < slots.length; i++) {
        slots[i] = number(columns.get(i), row);
        if (Double.isNaN(slots[i])) {
          return Double.NaN;
        }
      }
      return formula.evaluate(slots) != 0 ? 1 : 0;
    };
  }

  private Expression inTicks(Expression expression) {
    if (expression instanceof Apply apply) {
      return new Apply(apply.operator(), apply.arguments().stream().map(this::inTicks).toList());
    }
    return expression instanceof Literal literal
        ? Expression.number(literal.value() / Math.pow(tick, literal.timePower()))
        : expression;
  }

  private double number(Cells cells, Row row) {
    String text = cells.text(row);
    Double truthValue =
        text.isEmpty() || !Character.isLetter(text.charAt(0))
            ? null
            : TRUTHS.get(text.toLowerCase(Locale.ROOT));
    if (truthValue != null) {
      return truthValue;
    }
    Value value = cells.amount(row);
    return value.type() == Value.Type.NUMBER ? value.number() : value.in(unit) / tick;
  }

  private Cells column(Name name) {
    if (!table.has(name.name())) {
      throw table.error(
          "there is no column `"
              + name
              + "`. "
              + Words.suggestion(name.name(), table.header())
              + " A text needs quotes: \""
              + name
              + "\".");
    }
    return table.column(name.name());
  }
}
