package io.sojourn.benchmarks.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A model file in the making, with the laws that its answers must obey. */
final class Draft {
  /** Two asked expressions that must be equal. */
  record Identity(String left, String right) {}

  /** Another file for the same system. What both ask, in the same order, must be equal. */
  record Twin(String change, Draft draft) {}

  final String kind;
  final Map<String, String> keys = new LinkedHashMap<>();
  final List<String> asked = new ArrayList<>();
  final List<Identity> identities = new ArrayList<>();
  final List<Twin> twins = new ArrayList<>();

  Draft(String kind) {
    this.kind = kind;
  }

  Draft put(String key, Object value) {
    keys.put(key, value.toString());
    return this;
  }

  boolean has(String... anyOf) {
    return Arrays.stream(anyOf).anyMatch(keys::containsKey);
  }

  Draft ask(String... expressions) {
    asked.addAll(List.of(expressions));
    return this;
  }

  /** Asks each expression with a probability. */
  void askSome(Dice dice, double probability, String... expressions) {
    Arrays.stream(expressions).filter(expression -> dice.chance(probability)).forEach(asked::add);
  }

  void equate(String left, String right) {
    ask(left, right);
    identities.add(new Identity(left, right));
  }

  Draft copy() {
    Draft copy = new Draft(kind);
    copy.keys.putAll(keys);
    copy.asked.addAll(asked);
    return copy;
  }

  /** Returns the keys as one map in braces. */
  String inline() {
    return keys.entrySet().stream()
        .map(key -> key.getKey() + ": " + key.getValue())
        .collect(Collectors.joining(", ", "{", "}"));
  }

  /** Returns the file, with {@code u} set to the scale. */
  String text(double scale) {
    StringBuilder text = new StringBuilder("model: " + kind + "\nparameters: {u: " + scale + "}\n");
    keys.forEach((key, value) -> text.append(key).append(": ").append(value).append('\n'));
    return text
        + asked.stream()
            .distinct()
            .map(one -> '"' + one + '"')
            .collect(Collectors.joining(", ", "ask: [", "]\n"));
  }
}
