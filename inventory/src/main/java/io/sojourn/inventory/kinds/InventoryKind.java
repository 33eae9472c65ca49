package io.sojourn.inventory.kinds;

import io.sojourn.distributions.Deterministic;
import io.sojourn.inventory.Costs;
import io.sojourn.inventory.Demand;
import io.sojourn.inventory.InventoryBuilder;
import io.sojourn.inventory.InventoryModel;
import io.sojourn.inventory.Policy;
import io.sojourn.inventory.policy.InventoryPolicy;
import io.sojourn.model.ModelKind;
import io.sojourn.question.Query;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import io.sojourn.spec.Shape;
import io.sojourn.spec.Shapes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** The model kind {@code inventory}. */
public final class InventoryKind implements ModelKind {
  private static final Shape DEMAND =
      Shapes.either(
          Shapes.LAW,
          Shapes.COLUMN,
          Shapes.group(
              Key.required("sequence", Shapes.DATA, "The recorded demand of each period.")),
          Shapes.group(
              Key.required(
                  "rate", Shapes.NUMBER, "Customers per time unit, under continuous review."),
              Key.optional("batch", Shapes.LAW, "What one customer asks for; by default 1.")));
  private static final Shape COSTS =
      Shapes.group(
          Key.optional("holding", Shapes.NUMBER, "Per unit on hand per period or time unit."),
          Key.optional("backlog", Shapes.NUMBER, "Per unit owed per period or time unit."),
          Key.optional("order", Shapes.NUMBER, "Per order."),
          Key.optional("lost_sale", Shapes.NUMBER, "Per unit lost."),
          Key.optional(
              "charged",
              Shapes.choice("end", "start"),
              "When in a period stock and backlog count; by default at the end."));

  /** For the service loader. */
  public InventoryKind() {}

  @Override
  public String name() {
    return "inventory";
  }

  @Override
  public String description() {
    return "One item in stock, under a policy that is given or chosen.";
  }

  @Override
  public List<Key> keys() {
    return List.of(
        Key.optional(
            "review",
            Shapes.choice("periodic", "continuous"),
            "When the position is looked at; by default once a period."),
        Key.required(
            "demand",
            DEMAND,
            "A law per period, a history to replay, or {rate, batch} under continuous review."),
        Key.optional(
            "lead_time", Shapes.LAW, "The time from an order to its delivery; by default 0."),
        // The parameters are the plugin's own, so the policy checks their names.
        Key.required(
            "policy",
            Shapes.either(new Shape.PluginName(InventoryPolicy.class), Shapes.mapOf(Shapes.NUMBER)),
            "A `type` (base-stock, s-S, r-Q, T-S) and its parameters. Those left out are chosen."),
        Key.optional(
            "shortage",
            Shapes.choice("backlog", "lost"),
            "What becomes of demand that finds no stock; by default it waits."),
        Key.optional("costs", COSTS, "The costs; those left out are 0."),
        Key.optional("target", Shapes.EXPRESSIONS, "Conditions that chosen parameters must meet."),
        Key.optional("initial", Shapes.NUMBER, "The stock at the start of a replay."));
  }

  @Override
  public InventoryModel read(Field file) {
    Demand demand =
        file.get("demand")
            .build(() -> demand(file.get("demand"), says(file, "review", "continuous")));
    InventoryBuilder item =
        InventoryModel.builder().demand(demand).policy(policy(file.get("policy")));
    file.find("lead_time").map(Field::time).ifPresent(item::leadTime);
    boolean lost = says(file, "shortage", "lost");
    if (lost) {
      item.lostSales();
    }
    file.find("costs").ifPresent(costs -> costs(costs, lost, item));
    for (Field condition : file.find("target").map(Field::items).orElse(List.of())) {
      item.target(new Query.Written(condition.text(), condition.expression()));
    }
    file.find("initial").map(Field::number).ifPresent(item::initial);
    if (file.has("initial") && !(demand instanceof Demand.History)) {
      file.warn("`initial` counts only in a replay. The long run does not depend on it.");
    }
    return item.build();
  }

  private static Demand demand(Field demand, boolean continuous) {
    if (continuous) {
      if (!demand.has("rate") || demand.has("distribution")) {
        throw demand.error(
            "under continuous review `demand` is a stream of customers. Write `{rate: 2}`, with a `batch` if they ask for more than one unit.");
      }
      return new Demand.Customers(
          demand.get("rate").rate(),
          demand.find("batch").map(Field::law).orElse(Deterministic.of(1)));
    }
    if (demand.has("batch")) {
      throw demand.error(
          "`{rate, batch}` is a stream of customers. Add `review: continuous`, or give the law of a period's demand.");
    }
    if (demand.has("sequence") || (demand.has("file") && !demand.has("distribution"))) {
      return new Demand.History(
          DoubleStream.of(demand.find("sequence").orElse(demand).numbers()).boxed().toList());
    }
    if (demand.has("rate") && !demand.has("distribution")) {
      demand.warn(
          "Under periodic review `demand: {rate}` is an exponential amount per period, with the mean 1 / rate. For a stream of customers add `review: continuous`.");
    }
    return new Demand.PerPeriod(demand.law());
  }

  private static Policy policy(Field field) {
    if (!field.isMap()) {
      return Policy.of(field.plugin(InventoryPolicy.class));
    }
    InventoryPolicy type = field.get("type").plugin(InventoryPolicy.class);
    Map<String, Double> values = new HashMap<>();
    field
        .entries()
        .forEach(
            (name, value) -> {
              if (!name.equals("type")) {
                values.put(name, value.number());
              }
            });
    return field.build(() -> Policy.of(type, values));
  }

  private static void costs(Field costs, boolean lost, InventoryBuilder item) {
    item.costs(
        Costs.ofHolding(amount(costs, "holding"))
            .withBacklog(amount(costs, "backlog"))
            .withOrder(amount(costs, "order"))
            .withLostSale(amount(costs, "lost_sale")));
    if (says(costs, "charged", "start")) {
      item.chargedAtStart();
    }
    if (amount(costs, lost ? "backlog" : "lost_sale") > 0) {
      costs.warn(
          lost
              ? "With `shortage: lost` there is no backlog, so `costs.backlog` is never paid."
              : "Nothing is lost without `shortage: lost`, so `costs.lost_sale` is never paid.");
    }
  }

  private static double amount(Field map, String key) {
    return map.find(key).map(Field::amount).orElse(0.0);
  }

  private static boolean says(Field map, String key, String word) {
    return map.find(key).filter(value -> value.is(word)).isPresent();
  }
}
