package io.sojourn.exact.compiler;

import io.sojourn.exact.compiler.layouts.Compiled;
import io.sojourn.exact.compiler.layouts.QueueLayout;
import io.sojourn.exact.compiler.readings.CountStatistics;
import io.sojourn.model.Feature;
import io.sojourn.queue.QueueFeature;
import io.sojourn.queue.QueueModel;
import io.sojourn.solver.Fit;
import io.sojourn.solver.Inquiry;
import io.sojourn.solver.Timing;

/** The solvers that compile a queue to a chain. Shortle et al., chapter 4 and section 9.1. */
public abstract class QueueChain extends ChainSolver<QueueModel> {
  /** Creates the solver of one name. */
  protected QueueChain(Variant variant) {
    super(variant);
  }

  @Override
  public Class<QueueModel> modelType() {
    return QueueModel.class;
  }

  @Override
  public boolean handles(Feature feature) {
    return feature instanceof Timing || QueueLayout.handles(feature);
  }

  /** Uniformization is faster and closer wherever it applies. */
  @Override
  public Fit assess(QueueModel queue) {
    boolean ratesInTime =
        queue.has(QueueFeature.ARRIVAL_RATE_IN_T) || queue.has(QueueFeature.SERVICE_RATE_IN_T);
    return variant == Variant.RUNGE_KUTTA && !ratesInTime ? Fit.ON_REQUEST : super.assess(queue);
  }

  @Override
  Compiled compile(QueueModel queue, Inquiry inquiry) {
    return Compiled.of(
        queue,
        inquiry.questions().stream()
            .filter(inquiry::isAsked)
            .noneMatch(CountStatistics::needsClassesApart));
  }
}
