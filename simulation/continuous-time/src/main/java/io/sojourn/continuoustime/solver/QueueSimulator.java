package io.sojourn.continuoustime.solver;

import io.sojourn.continuoustime.plant.QueueBlueprint;
import io.sojourn.queue.QueueModel;

/** Simulates queues. */
public final class QueueSimulator extends Simulator<QueueModel> {
  /** Creates the solver. */
  public QueueSimulator() {
    super(QueueModel.class, QueueBlueprint::new);
  }
}
