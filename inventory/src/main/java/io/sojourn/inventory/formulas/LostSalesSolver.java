package io.sojourn.inventory.formulas;

import io.sojourn.inventory.InventoryFeature;
import io.sojourn.inventory.InventoryModel;
import io.sojourn.inventory.choice.Choice;
import io.sojourn.inventory.evaluation.Evaluator;
import io.sojourn.inventory.policy.InventoryPolicy;
import io.sojourn.inventory.policy.Parameter;
import io.sojourn.inventory.rules.BaseStock;
import io.sojourn.inventory.rules.FixedInterval;
import io.sojourn.inventory.rules.UsualPolicy;
import io.sojourn.model.Feature;
import io.sojourn.random.RandomVariable;
import io.sojourn.result.Kind;
import io.sojourn.solver.Fit;
import io.sojourn.solver.Inquiry;
import io.sojourn.solver.Solver;

/**
 * Solves continuous review with lost sales and one unit per customer, in closed form: by Erlang's
 * loss formula for lots of one, and by renewal reward where a constant lead time never has two
 * orders under way.
 */
public final class LostSalesSolver implements Solver<InventoryModel> {
  /** For the service loader. */
  public LostSalesSolver() {}

  @Override
  public String name() {
    return "lost-sales";
  }

  @Override
  public String description() {
    return "Closed forms for continuous review with lost sales.";
  }

  @Override
  public Class<InventoryModel> modelType() {
    return InventoryModel.class;
  }

  @Override
  public Kind kind() {
    return Kind.EXACT;
  }

  @Override
  public boolean handles(Feature feature) {
    return feature == InventoryFeature.CONTINUOUS_REVIEW
        || feature == InventoryFeature.RANDOM_LEAD_TIME
        || feature == InventoryFeature.LOST_SALES;
  }

  @Override
  public Fit assess(InventoryModel model) {
    InventoryPolicy type = model.policy().type();
    RandomVariable size = model.demand().size();
    boolean applies =
        model.isContinuous()
            && model.lostSales()
            && size.isConstant()
            && size.mean() == 1
            && type instanceof UsualPolicy
            && !(type instanceof FixedInterval);
    if (applies
        && !model.leadTime().isConstant()
        && !(type instanceof BaseStock)
        && !model.policy().open().isEmpty()
        && model.policy().value(Parameter.QUANTITY).orElse(0) != 1) {
      return Fit.declined("needs a constant lead time to choose among lots");
    }
    return applies
        ? Fit.rank(Fit.CLOSED_FORM)
        : Fit.declined(
            "needs continuous review, lost sales, one unit per customer and a reorder level");
  }

  @Override
  public void solve(InventoryModel model, Inquiry inquiry) {
    Evaluator formulas = new LostSalesFormulas(model);
    Choice.of(model, formulas, inquiry).report(model, formulas, inquiry, name());
  }
}
