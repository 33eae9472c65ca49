package io.sojourn.model;

import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import java.util.Map;

/** The values at which a {@link Family} is to build its model. */
public record Parameters(Map<String, Double> values) {
  /**
   * Returns the value of a parameter.
   *
   * @throws ModelException if there is none of that name
   */
  public double number(String name) {
    Double value = values.get(name);
    if (value == null) {
      throw new ModelException(
          "no value is given for the parameter `"
              + name
              + "`. "
              + Words.suggestion(name, values.keySet()));
    }
    return value;
  }

  /** Returns the value of a parameter, or another if it has none. */
  public double number(String name, double otherwise) {
    return values.getOrDefault(name, otherwise);
  }

  /**
   * Returns the value of a parameter that counts something.
   *
   * @throws ModelException if there is none of that name, or it is not whole
   */
  public int whole(String name) {
    double value = number(name);
    if (value != (int) value) {
      throw new ModelException(
          "`" + name + "` is " + Words.number(value) + ". Give it whole values only.");
    }
    return (int) value;
  }

  /** Returns the value of a parameter that counts something, or another if it has none. */
  public int whole(String name, int otherwise) {
    return values.containsKey(name) ? whole(name) : otherwise;
  }
}
