package io.sojourn.exact.compiler.rules;

/** The values of all paces during some stretch of time. */
@FunctionalInterface
public interface Tempo {
  /** Returns the value of a pace with so many at its station. */
  double of(Pace pace, int count);

  /** Returns the values at one time. */
  static Tempo at(double time) {
    return (pace, count) -> pace.at(count, time);
  }
}
