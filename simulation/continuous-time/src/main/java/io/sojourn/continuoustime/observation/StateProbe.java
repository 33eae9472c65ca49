package io.sojourn.continuoustime.observation;

/** Observes the state between two events. */
@FunctionalInterface
interface StateProbe {
  void observe(double from, double duration);
}
