package io.sojourn.inventory.evaluation;

import io.sojourn.inventory.InventoryFeature;
import io.sojourn.model.Feature;
import io.sojourn.model.Model;
import io.sojourn.result.Kind;
import io.sojourn.solver.Solver;
import java.util.List;

/**
 * What a solver of this module says about itself.
 *
 * @param <M> the type of model
 */
public abstract class StockSolver<M extends Model> implements Solver<M> {
  private final String name;
  private final String description;
  private final Class<M> modelType;
  private final Kind kind;
  private final List<Feature> handled;

  /** Names the solver, and the features that it takes into account. */
  protected StockSolver(
      String name, String description, Class<M> modelType, Kind kind, InventoryFeature... handled) {
    this.name = name;
    this.description = description;
    this.modelType = modelType;
    this.kind = kind;
    this.handled = List.of(handled);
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
  public final Class<M> modelType() {
    return modelType;
  }

  @Override
  public final Kind kind() {
    return kind;
  }

  @Override
  public final boolean handles(Feature feature) {
    return handled.contains(feature);
  }
}
