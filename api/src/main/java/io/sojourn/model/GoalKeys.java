package io.sojourn.model;

import io.sojourn.model.Goal.Between;
import io.sojourn.model.Goal.Domain;
import io.sojourn.model.Goal.Listed;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import io.sojourn.spec.Shape;
import io.sojourn.spec.Shapes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** The key {@code optimize}. */
final class GoalKeys {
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

  private GoalKeys() {}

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
