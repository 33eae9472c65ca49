package io.sojourn.distributions.variables;

import io.sojourn.expression.Operator;

/** A condition on {@linkplain Variable variables}. */
public final class Event {
  private final Variable indicator;

  Event(Variable indicator) {
    this.indicator = indicator;
  }

  /** Returns the variable that is 1 if this happens, and else 0. */
  public Variable indicator() {
    return indicator;
  }

  /** Returns the event that both happen. */
  public Event and(Event other) {
    return new Event(indicator.with(Operator.AND, other.indicator));
  }

  /** Returns the event that at least one happens. */
  public Event or(Event other) {
    return new Event(indicator.with(Operator.OR, other.indicator));
  }

  /** Returns the event that this does not happen. */
  public Event not() {
    return new Event(indicator.apply("not x"));
  }

  /** Returns the probability. */
  public double probability() {
    return Math.min(1, indicator.mean());
  }

  /** Returns the probability given that another event happens. */
  public double probabilityGiven(Event condition) {
    return Math.min(1, indicator.given(condition).mean());
  }

  @Override
  public String toString() {
    return indicator.toString();
  }
}
