package io.sojourn.spark;

import io.sojourn.error.ModelException;
import io.sojourn.experiment.Assignment;
import io.sojourn.experiment.Outcome;
import io.sojourn.experiment.Simulation;
import io.sojourn.experiment.Watch;
import io.sojourn.solver.DeclinedException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;

/**
 * What came of one assignment: its outcome, or the refusal that it ended in. It is kept as bytes,
 * because an experiment pools outcomes in place and every replay needs them as they were.
 */
record Reply(byte[] bytes) implements Serializable {
  /**
   * Performs an assignment. A refusal is the solver's business, and no reason for Spark to retry.
   */
  static Reply to(Assignment assignment, Simulation simulation) {
    try {
      return holding(assignment.perform(simulation, Watch.NONE));
    } catch (ModelException | DeclinedException refusal) {
      return holding(refusal);
    }
  }

  /** Returns a fresh copy of the outcome, or throws the refusal. */
  Outcome outcome() {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      Object held = in.readObject();
      if (held instanceof RuntimeException refusal) {
        throw refusal;
      }
      return (Outcome) held;
    } catch (IOException | ClassNotFoundException failure) {
      throw new IllegalStateException("the driver and the executors have different jars", failure);
    }
  }

  private static Reply holding(Serializable value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return new Reply(bytes.toByteArray());
  }
}
