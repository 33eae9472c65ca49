package io.sojourn.model;

import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import io.sojourn.expression.Operator;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import io.sojourn.spec.Shape;
import io.sojourn.spec.Shapes;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What a search is to find. The objective and the constraints are text, as they may hold the
 * parameters that vary.
 *
 * @param vary the values that each parameter may take, in the order written
 */
public record Goal(
    Map<String, Goal.Domain> vary, String objective, boolean maximize, List<String> constraints) {
  static final Shape SHAPE =
      Shapes.group(
          Key.required(
              "vary",
              Shapes.mapOf(
                  Shapes.group(
                      Key.optional("min", Shapes.NUMBER, "The least value."),
                      Key.optional("max", Shapes.NUMBER, "The greatest value."),
                      Key.optional("integer", Shapes.FLAG, "Whether only whole values count."),
                      Key.optional(
                          "values", Shapes.NUMBERS, "Instead of a range: the values to try."))),
              "The parameters to choose, each with its range or values."),
          Key.optional("minimize", Shapes.NUMBER, "The expression to make least."),
          Key.optional("maximize", Shapes.NUMBER, "The expression to make greatest."),
          Key.optional("subject_to", Shapes.EXPRESSIONS, "Conditions that must hold."));

  /** The values that one parameter may take. */
  public sealed interface Domain {
    /** Returns the least value. */
    double min();
  }

  /** The numbers from {@code min} to {@code max}, or only the whole ones among them. */
  public record Between(double min, double max, boolean integer) implements Domain {
    /** Rounds a whole range inward, and checks that something is in it. */
    public Between {
      String given = "from " + Words.number(min) + " to " + Words.number(max);
      min = integer ? Operator.CEIL.apply(min) : min;
      max = integer ? Operator.FLOOR.apply(max) : max;
      ModelException.check(
          min <= max && Double.isFinite(max - min),
          "max",
          () -> "there is no value " + given + ". Give a finite `max` of at least `min`.");
    }
  }

  /** Listed values, kept in rising order. */
  public record Listed(List<Double> values) implements Domain {
    /** Sorts the values, and checks that there is one. */
    public Listed {
      values = values.stream().distinct().sorted().toList();
      ModelException.check(
          !values.isEmpty(), "values", () -> "`values` is empty. List at least one.");
    }

    @Override
    public double min() {
      return values.get(0);
    }
  }

  /** Copies the collections. */
  public Goal {
    vary = Collections.unmodifiableMap(new LinkedHashMap<>(vary));
    constraints = List.copyOf(constraints);
  }

  /** Starts a goal that makes an expression least. */
  public static Goal minimize(String objective) {
    return new Goal(Map.of(), objective, false, List.of());
  }

  /** Starts a goal that makes an expression greatest. */
  public static Goal maximize(String objective) {
    return new Goal(Map.of(), objective, true, List.of());
  }

  /** Returns this goal with one more parameter to choose. */
  public Goal varying(String parameter, Domain domain) {
    Map<String, Domain> more = new LinkedHashMap<>(vary);
    more.put(parameter, domain);
    return new Goal(more, objective, maximize, constraints);
  }

  /** Returns this goal with one more condition. */
  public Goal subjectTo(String constraint) {
    return new Goal(
        vary,
        objective,
        maximize,
        Stream.concat(constraints.stream(), Stream.of(constraint)).toList());
  }

  static Goal read(Field field) {
    Field objective = field.oneOf("minimize", "maximize");
    Map<String, Domain> vary = new LinkedHashMap<>();
    field
        .get("vary")
        .entries()
        .forEach((name, range) -> vary.put(name, range.build(() -> domain(range))));
    if (vary.isEmpty()) {
      throw field.get("vary").error("`vary` is empty. Name a parameter to choose.");
    }
    List<String> constraints =
        field.find("subject_to").stream()
            .flatMap(list -> list.items().stream())
            .map(Field::text)
            .toList();
    return new Goal(vary, objective.text(), objective.key().equals("maximize"), constraints);
  }

  private static Domain domain(Field range) {
    range.oneOf("max", "values");
    if (range.oneOf("min", "values").key().equals("values")) {
      return new Listed(DoubleStream.of(range.get("values").numbers()).boxed().toList());
    }
    return new Between(
        range.get("min").number(),
        range.get("max").number(),
        range.find("integer").map(Field::flag).orElse(false));
  }
}
