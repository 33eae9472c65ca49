package io.sojourn.approximate.moments;

import io.sojourn.approximate.TwoMoments;
import io.sojourn.queue.QueueModel;
import io.sojourn.result.Kind;

/** See {@link TwoMoments#marchalLowerBound}. */
public final class MarchalLowerSolver extends MeanWaitSolver {
  @Override
  public String name() {
    return "marchal-lower";
  }

  @Override
  public String description() {
    return "Marchal's lower bound on the wait of G/G/c.";
  }

  @Override
  public Kind kind() {
    return Kind.LOWER_BOUND;
  }

  @Override
  double meanWait(TwoMoments queue, QueueModel model) {
    return queue.marchalLowerBound();
  }

  @Override
  String formula() {
    return "Wq ≥ ρ (ρ Cs + ρ - 2) / (2 λ (1 - ρ)) - (c - 1) E(S²) / (2 c E(S))";
  }

  @Override
  String source() {
    return "Shortle et al., (8.14) and section 8.1.3";
  }

  @Override
  int rank() {
    return 10;
  }
}
