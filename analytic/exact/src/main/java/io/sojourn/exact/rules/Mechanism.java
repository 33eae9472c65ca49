package io.sojourn.exact.rules;

/** What one feature adds to the rules. */
interface Mechanism {
  /** Adds the events that can end the stay in a state. */
  default void timed(State state, Events events) {}

  /**
   * Makes one change that takes no time, such as the start of a service, and tells whether there
   * was one. It must depend on the state alone, as equal states are merged between the changes.
   */
  default boolean react(Move move) {
    return false;
  }
}
