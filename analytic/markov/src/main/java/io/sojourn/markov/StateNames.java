package io.sojourn.markov;

import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import io.sojourn.expression.Expression;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The names of a matrix's states. If all are numbers, those are the values of the quantity {@code
 * state}; else its values are 0, 1, ..., and the names stand for them.
 */
final class StateNames {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

  private final List<String> names;
  private final double[] values;

  StateNames(List<String> given, int size) {
    names =
        given.isEmpty()
            ? IntStream.range(0, size).mapToObj(Integer::toString).toList()
            : List.copyOf(given);
    ModelException.check(
        names.size() == size,
        "states",
        () ->
            "there are "
                + names.size()
                + " `states`, and the matrix has "
                + size
                + " rows. Name each row once.");
    boolean numbers = names.stream().allMatch(NUMBER.asMatchPredicate());
    values =
        IntStream.range(0, size)
            .mapToDouble(state -> numbers ? Double.parseDouble(names.get(state)) : state)
            .toArray();
    Set<String> seen = new HashSet<>();
    for (int state = 0; state < size; state++) {
      String name = names.get(state);
      ModelException.check(
          seen.add(name), "states", () -> "two states are named `" + name + "`. Rename one.");
      ModelException.check(
          !name.equals("state") && !name.equals("pi"),
          "states",
          () -> "`" + name + "` means something else in expressions. Rename that state.");
      ModelException.check(
          !NUMBER.matcher(name).matches() || Double.parseDouble(name) == values[state],
          "states",
          () ->
              "the state `"
                  + name
                  + "` would be mistaken for the one at that position. Use only numbers or only words.");
    }
  }

  int size() {
    return names.size();
  }

  List<String> all() {
    return names;
  }

  private String name(int state) {
    return names.get(state);
  }

  private double value(int state) {
    return values[state];
  }

  /** Returns the state with a name, or else at the position that the name spells. */
  int find(String name) {
    if (names.contains(name)) {
      return names.indexOf(name);
    }
    if (!constants().isEmpty() && name.matches("\\d{1,9}") && Integer.parseInt(name) < size()) {
      return Integer.parseInt(name);
    }
    throw new ModelException(
            "the chain has no state `" + name + "`. " + Words.suggestion(name, names))
        .under("initial");
  }

  Map<String, Double> constants() {
    return IntStream.range(0, size())
        .filter(state -> !NUMBER.matcher(name(state)).matches())
        .boxed()
        .collect(Collectors.toMap(this::name, this::value));
  }

  /** Returns a state as it stands in an expression. */
  Expression expression(int state) {
    String name = name(state);
    if (NUMBER.matcher(name).matches()) {
      return Expression.number(values[state]);
    }
    return name.matches("[A-Za-z_]\\w*") ? Expression.name(name) : new Expression.Text(name);
  }
}
