package io.sojourn.inventory.policy;

import io.sojourn.error.ModelException;
import io.sojourn.plugin.Plugin;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A type of policy, which a model file names under {@code policy.type}. Every type is simulated and
 * replayed, and has its parameters chosen as far as their {@linkplain Parameter.Role roles} allow.
 */
public interface InventoryPolicy extends Plugin {
  /** Returns the parameters, in the order in which they are shown. */
  List<Parameter> parameters();

  /**
   * Returns the rule for a value of each parameter.
   *
   * @throws ModelException if the values do not go together
   */
  OrderRule rule(ToDoubleFunction<Parameter> values);
}
