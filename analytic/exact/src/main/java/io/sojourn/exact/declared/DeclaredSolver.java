package io.sojourn.exact.declared;

import io.sojourn.model.Feature;
import io.sojourn.model.Model;
import io.sojourn.result.Kind;
import io.sojourn.solver.Inquiry;
import io.sojourn.solver.Solver;
import java.util.Collection;
import java.util.Set;

/** A solver that states its name, its kind and the features that it handles once, as data. */
public abstract class DeclaredSolver<M extends Model> implements Solver<M> {
  private final Class<M> modelType;
  private final Kind kind;
  private final String name;
  private final String description;
  private final Set<Feature> handled;

  /** Declares a solver. */
  protected DeclaredSolver(
      Class<M> modelType,
      Kind kind,
      String name,
      String description,
      Collection<? extends Feature> handled) {
    this.modelType = modelType;
    this.kind = kind;
    this.name = name;
    this.description = description;
    this.handled = Set.copyOf(handled);
  }

  @Override
  public final Class<M> modelType() {
    return modelType;
  }

  @Override
  public final Kind kind() {
    return kind;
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
  public boolean handles(Feature feature) {
    return handled.contains(feature);
  }

  /** Returns the label of an axis of times, with the model's unit if it has one. */
  public static String timeAxis(String label, Inquiry inquiry) {
    return label
        + inquiry.problem().context().unit().map(unit -> " (" + unit.symbol() + ")").orElse("");
  }
}
