package io.sojourn.inventory;

import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import io.sojourn.inventory.policy.BaseStock;
import io.sojourn.inventory.policy.FixedInterval;
import io.sojourn.inventory.policy.FixedLots;
import io.sojourn.inventory.policy.InventoryPolicy;
import io.sojourn.inventory.policy.MinMax;
import io.sojourn.inventory.policy.OrderRule;
import io.sojourn.inventory.policy.Parameter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A type of policy with the values that are given. The others are chosen for the least cost.
 *
 * @param values by the name of the parameter
 */
public record Policy(InventoryPolicy type, Map<String, Double> values) {
  /** Checks the values. */
  public Policy {
    values = Map.copyOf(values);
    List<String> names = type.parameters().stream().map(Parameter::name).toList();
    for (String name : values.keySet()) {
      ModelException.check(
          names.contains(name),
          name,
          () ->
              "the policy `"
                  + type.name()
                  + "` has no `"
                  + name
                  + "`. "
                  + Words.suggestion(name, names));
    }
    for (Parameter parameter : type.parameters()) {
      Double value = values.get(parameter.name());
      boolean positive =
          parameter.role() == Parameter.Role.LOT || parameter.role() == Parameter.Role.INTERVAL;
      if (value != null && !(Math.abs(value) < 1e15 && (value > 0 || !positive))) {
        throw new ModelException(
                "`"
                    + parameter.name()
                    + "` is "
                    + Words.number(value)
                    + ". Give a "
                    + (positive ? "positive " : "")
                    + "number below 1e15, or leave it out to have it chosen.")
            .under(parameter.name());
      }
    }
  }

  /** Returns a policy with no value given. */
  public static Policy of(InventoryPolicy type) {
    return new Policy(type, Map.of());
  }

  /** Returns the base-stock policy, with its level to be chosen. */
  public static Policy baseStock() {
    return of(new BaseStock());
  }

  /** Returns the policy that orders whenever the position is below a level. */
  public static Policy baseStock(double orderUpTo) {
    return baseStock().with(Parameter.ORDER_UP_TO, orderUpTo);
  }

  /** Returns the (s, S) policy, with both levels to be chosen. */
  public static Policy minMax() {
    return of(new MinMax());
  }

  /** Returns an (s, S) policy. */
  public static Policy minMax(double reorderPoint, double orderUpTo) {
    return minMax()
        .with(Parameter.REORDER_POINT, reorderPoint)
        .with(Parameter.ORDER_UP_TO, orderUpTo);
  }

  /** Returns the (r, Q) policy, with both numbers to be chosen. */
  public static Policy fixedLots() {
    return of(new FixedLots());
  }

  /** Returns an (r, Q) policy. */
  public static Policy fixedLots(double reorderPoint, double quantity) {
    return fixedLots()
        .with(Parameter.REORDER_POINT, reorderPoint)
        .with(Parameter.QUANTITY, quantity);
  }

  /** Returns the (T, S) policy, with both numbers to be chosen. */
  public static Policy fixedInterval() {
    return of(new FixedInterval());
  }

  /** Returns a (T, S) policy. */
  public static Policy fixedInterval(double interval, double orderUpTo) {
    return fixedInterval()
        .with(Parameter.INTERVAL, interval)
        .with(Parameter.ORDER_UP_TO, orderUpTo);
  }

  /** Returns this policy with a value for a parameter. */
  public Policy with(Parameter parameter, double value) {
    Map<String, Double> more = new HashMap<>(values);
    more.put(parameter.name(), value);
    return new Policy(type, more);
  }

  /** Returns a parameter's value, if it is given. */
  public OptionalDouble value(Parameter parameter) {
    Double value = values.get(parameter.name());
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** Returns the parameters that are left to be chosen. */
  public List<Parameter> open() {
    return type.parameters().stream().filter(parameter -> value(parameter).isEmpty()).toList();
  }

  /**
   * Returns the rule.
   *
   * @throws ModelException if a parameter is open
   */
  public OrderRule rule() {
    return type.rule(
        parameter ->
            value(parameter)
                .orElseThrow(
                    () ->
                        new ModelException(
                            "the policy `"
                                + type.name()
                                + "` needs `"
                                + parameter.name()
                                + "`. Add it.")));
  }
}
