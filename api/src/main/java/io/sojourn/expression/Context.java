package io.sojourn.expression;

import io.sojourn.expression.Expression.Literal;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What the words of an expression mean. Parameters and units become numbers while it is parsed.
 *
 * @param unit the unit of bare numbers; empty where time is abstract
 * @param parameters named numbers
 * @param names the model's other names, which are not to be read as units
 */
public record Context(Optional<Unit> unit, Map<String, Literal> parameters, Set<String> names) {
  /** Abstract time and no parameters. */
  public static final Context NONE = new Context(Optional.empty(), Map.of(), Set.of());

  /** Copies the collections. */
  public Context {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    names = Set.copyOf(names);
  }

  /** Returns this context with bare numbers in a unit. */
  public Context withUnit(Unit newUnit) {
    return new Context(Optional.of(newUnit), parameters, names);
  }

  /** Returns this context with one parameter more, or changed. */
  public Context withParameter(String name, Literal value) {
    Map<String, Literal> more = new LinkedHashMap<>(parameters);
    more.put(name, value);
    return new Context(unit, more, names);
  }

  /** Returns this context with further names that are not units. */
  public Context withNames(Collection<String> further) {
    Set<String> more = new HashSet<>(names);
    more.addAll(further);
    return new Context(unit, parameters, more);
  }

  /**
   * Returns this context with the unit of the first duration in some texts, or else of the first
   * rate; unchanged if they have neither.
   */
  public Context withFirstUnitIn(List<String> texts) {
    return WrittenUnits.first(texts, this).map(this::withUnit).orElse(this);
  }

  Optional<Unit> unitNamed(String word) {
    return parameters.containsKey(word) || names.contains(word) ? Optional.empty() : Unit.of(word);
  }
}
