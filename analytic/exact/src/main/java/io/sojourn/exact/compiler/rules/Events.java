package io.sojourn.exact.compiler.rules;

import java.util.function.Consumer;

/** Takes the things that can happen next. */
public interface Events {
  /** Adds an event that happens at a constant rate. */
  default void add(double rate, Consumer<Move> effect) {
    add(Pace.STEADY, 0, rate, effect);
  }

  /** Adds an event whose rate is multiplied by a pace, with so many at the station. */
  void add(Pace pace, int count, double rate, Consumer<Move> effect);

  /** Returns a view that multiplies the rates by a pace. */
  default Events at(Pace pace, int count) {
    return (steady, none, rate, effect) -> add(pace, count, rate, effect);
  }
}
