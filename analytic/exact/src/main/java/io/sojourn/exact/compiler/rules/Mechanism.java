package io.sojourn.exact.compiler.rules;

import io.sojourn.exact.compiler.state.Customer;
import io.sojourn.exact.compiler.state.Job;
import io.sojourn.exact.compiler.state.State;

/** What one feature adds to the rules. */
public interface Mechanism {
  /** Adds the events that can end the stay in a state. */
  default void timed(State state, Events events) {}

  /**
   * Makes one change that takes no time, such as the start of a service, and tells whether there
   * was one. It must depend on the state alone, as equal states are merged between the changes.
   */
  default boolean react(Move move) {
    return false;
  }

  /** Tells whether it reacts before any customer is let in. */
  default boolean precedesArrivals() {
    return false;
  }

  /** May take a customer who has entered, instead of the line; tells whether it did. */
  default boolean receive(Move move, Customer customer) {
    return false;
  }

  /** May take a job whose service has ended, instead of the {@link Exit}; tells whether it did. */
  default boolean finish(Move move, Job job) {
    return false;
  }
}
