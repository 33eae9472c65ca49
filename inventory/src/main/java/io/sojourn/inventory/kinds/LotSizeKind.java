package io.sojourn.inventory.kinds;

import io.sojourn.inventory.LotPlanModel;
import io.sojourn.inventory.LotSizeModel;
import io.sojourn.model.Model;
import io.sojourn.model.ModelKind;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import io.sojourn.spec.Shapes;
import java.util.List;
import java.util.Optional;

/** The model kind {@code lot-size}. */
public final class LotSizeKind implements ModelKind {
  /** For the service loader. */
  public LotSizeKind() {}

  @Override
  public String name() {
    return "lot-size";
  }

  @Override
  public String description() {
    return "Lot sizes for a known demand: EOQ, EPQ and Wagner-Whitin.";
  }

  @Override
  public List<Key> keys() {
    return List.of(
        Key.required(
            "demand",
            Shapes.either(Shapes.NUMBER, Shapes.NUMBERS, Shapes.COLUMN),
            "A steady rate, or the demand of each period."),
        Key.required(
            "costs",
            Shapes.group(
                Key.optional("order", Shapes.NUMBER, "Per lot."),
                Key.optional("holding", Shapes.NUMBER, "Per unit on hand per time unit or period."),
                Key.optional(
                    "backlog",
                    Shapes.NUMBER,
                    "Per unit owed per time unit; without it no backlog is allowed.")),
            "The costs."),
        Key.optional(
            "production_rate",
            Shapes.NUMBER,
            "The rate at which a lot is made; by default it comes at once."),
        Key.optional("quantity", Shapes.NUMBER, "The lot size; by default the best."));
  }

  @Override
  public Model read(Field file) {
    Field demand = file.get("demand");
    Field costs = file.get("costs");
    double order = costs.find("order").map(Field::amount).orElse(0.0);
    double holding = costs.find("holding").map(Field::amount).orElse(0.0);
    if (!demand.isList() && !demand.isMap()) {
      return steady(file, LotSizeModel.of(demand.rate(), order, holding));
    }
    Optional<Field> steadyOnly =
        costs
            .find("backlog")
            .or(() -> file.find("production_rate"))
            .or(() -> file.find("quantity"));
    if (steadyOnly.isPresent()) {
      throw steadyOnly
          .get()
          .error(
              "`"
                  + steadyOnly.get().key()
                  + "` goes with a steady demand, not with a list. Remove it, or give `demand` as one rate.");
    }
    return LotPlanModel.of(demand.numbers(), order, holding);
  }

  private static LotSizeModel steady(Field file, LotSizeModel plain) {
    LotSizeModel model =
        file.get("costs").find("backlog").map(Field::amount).map(plain::withBacklog).orElse(plain);
    model =
        file.find("production_rate").map(Field::rate).map(model::withProductionRate).orElse(model);
    model = file.find("quantity").map(Field::number).map(model::withQuantity).orElse(model);
    // Choosing now refuses an open choice that has no best, while the file is still at hand.
    if (model.quantity().isEmpty()) {
      model.bestQuantity();
    }
    return model;
  }
}
