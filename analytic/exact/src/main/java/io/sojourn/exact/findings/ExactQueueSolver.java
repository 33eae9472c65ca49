package io.sojourn.exact.findings;

import io.sojourn.model.Feature;
import io.sojourn.queue.QueueModel;
import io.sojourn.random.RandomVariable;
import io.sojourn.result.Kind;
import io.sojourn.solver.Solver;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Stream;

/** An exact solver of queues, with its name and the features that it handles. */
public abstract class ExactQueueSolver implements Solver<QueueModel> {
  private final String name;
  private final String description;
  private final Set<Feature> handled;

  /** Declares a solver. */
  protected ExactQueueSolver(
      String name, String description, Collection<? extends Feature> handled) {
    this.name = name;
    this.description = description;
    this.handled = Set.copyOf(handled);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final Class<QueueModel> modelType() {
    return QueueModel.class;
  }

  @Override
  public final Kind kind() {
    return Kind.EXACT;
  }

  @Override
  public final boolean handles(Feature feature) {
    return handled.contains(feature);
  }

  /** Tells whether a model has any of some features. */
  public static boolean hasAny(QueueModel model, Feature... features) {
    return Stream.of(features).anyMatch(model::has);
  }

  /**
   * Tells whether arrivals count as Poisson only because a law known by two moments has the
   * exponential's.
   */
  public static boolean guessesPoisson(QueueModel model) {
    return model.classes().stream()
        .flatMap(customers -> customers.arrivals().gaps().stream())
        .anyMatch(RandomVariable::isGeneral);
  }
}
