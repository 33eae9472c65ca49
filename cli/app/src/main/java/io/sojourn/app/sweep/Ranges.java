package io.sojourn.app.sweep;

import io.sojourn.app.command.Flag;
import io.sojourn.app.command.Invocation;
import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import io.sojourn.expression.Context;
import io.sojourn.expression.Expression;
import io.sojourn.optimization.sweep.Sweep;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the values that {@code --vary} gives a parameter. */
final class Ranges {
  static final Flag FLAG =
      Flag.of(
              "--vary",
              "NAME=RANGE",
              "A parameter or key, and its values: 3..12, 0.5..0.95:0.05 or 1,2,5.")
          .repeated();

  private static final String FORM =
      "Write it like `servers=3..12`, `load=0.5..0.95:0.05` or `servers=1,2,5`.";
  private static final int STEPS_OF_A_REAL_RANGE = 10;

  private Ranges() {}

  static Map<String, List<Double>> of(Invocation call, Context context) {
    if (!call.has(FLAG)) {
      throw new ModelException("`--vary` is missing. " + FORM);
    }
    Map<String, List<Double>> grid = new LinkedHashMap<>();
    for (String text : call.values(FLAG)) {
      int sign = text.indexOf('=');
      if (sign < 1) {
        throw FLAG.error(text, FORM);
      }
      List<Double> values =
          Stream.of(text.substring(sign + 1).split(",", -1))
              .flatMap(part -> values(text, part, context))
              .toList();
      if (grid.put(text.substring(0, sign).strip(), values) != null) {
        throw FLAG.error(text, "That name is varied twice. Keep one.");
      }
    }
    return grid;
  }

  private static Stream<Double> values(String whole, String part, Context context) {
    double[] numbers =
        Stream.of(part.split("\\.\\.|:", -1))
            .mapToDouble(number -> number(whole, number, context))
            .toArray();
    if (numbers.length == 1) {
      return Stream.of(numbers[0]);
    }
    if (!part.matches("[^:]+\\.\\.[^:]+(:[^:]+)?")
        || numbers.length != (part.contains(":") ? 3 : 2)) {
      throw FLAG.error(whole, FORM);
    }
    double from = numbers[0];
    double span = numbers[1] - from;
    boolean counted = from == Math.rint(from) && span == Math.rint(span);
    double step =
        numbers.length == 3
            ? Math.abs(numbers[2])
            : counted || span == 0 ? 1 : Math.abs(span) / STEPS_OF_A_REAL_RANGE;
    double steps = Math.floor(Math.abs(span) / step + 1e-9);
    if (!(steps < Sweep.MOST_POINTS)) {
      throw FLAG.error(
          whole, "A sweep has at most " + Sweep.MOST_POINTS + " points. Give a larger step.");
    }
    return IntStream.rangeClosed(0, (int) steps)
        .mapToObj(i -> Double.parseDouble(Words.number(from + Math.signum(span) * i * step, 14)));
  }

  private static double number(String whole, String text, Context context) {
    if (!text.isBlank()
        && Expression.parse(text, context) instanceof Expression.Literal literal
        && Double.isFinite(literal.value())) {
      return literal.value();
    }
    throw FLAG.error(whole, FORM);
  }
}
