package io.sojourn.queue;

import io.sojourn.error.ModelException;
import io.sojourn.random.RandomVariable;
import io.sojourn.random.Times;
import java.util.Optional;

/**
 * Customers of a class are gathered into lots. A full lot queues for one server, which sets up and
 * serves its members in turn. All but a customer's own service is waiting. Under processor sharing
 * a full lot takes one share.
 *
 * @param leaveTogether whether those who are done wait for the last of their lot
 */
public record Lots(int size, Optional<RandomVariable> setup, boolean leaveTogether) {
  /** Checks the values. */
  public Lots {
    ModelException.check(
        size >= 1, "size", () -> "the lot `size` is " + size + ". Give 1 or more.");
    setup.ifPresent(time -> Times.checked(time, "the lot's setup"));
  }

  /** Returns lots without a setup, whose members leave one by one. */
  public static Lots ofSize(int size) {
    return new Lots(size, Optional.empty(), false);
  }

  /** Returns these lots with a setup for each. */
  public Lots withSetup(RandomVariable time) {
    return new Lots(size, Optional.of(time), leaveTogether);
  }

  /** Returns these lots with members who leave when the last is done. */
  public Lots leavingTogether() {
    return new Lots(size, setup, true);
  }
}
