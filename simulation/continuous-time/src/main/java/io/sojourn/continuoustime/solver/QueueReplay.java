package io.sojourn.continuoustime.solver;

import io.sojourn.continuoustime.plant.QueueBlueprint;
import io.sojourn.queue.QueueModel;

/** Replays queues. */
public final class QueueReplay extends Replay<QueueModel> {
  /** Creates the solver. */
  public QueueReplay() {
    super(QueueModel.class, QueueBlueprint::new);
  }
}
