package io.sojourn.benchmarks.random;

import static io.sojourn.benchmarks.random.Dice.ODD;
import static io.sojourn.benchmarks.random.Dice.list;
import static io.sojourn.benchmarks.random.Dice.map;
import static io.sojourn.benchmarks.random.Dice.rate;
import static io.sojourn.benchmarks.random.Dice.time;
import static io.sojourn.benchmarks.random.Dice.with;

/**
 * Draws stocks under random demand. Where time comes in periods, {@code u} is the unit of money.
 */
final class Stocks {
  private Stocks() {}

  static Draft inventory(Dice dice) {
    boolean continuous = dice.chance(0.35);
    Draft draft = new Draft("inventory").put("shortage", dice.pick("backlog", "backlog", "lost"));
    String cost = continuous ? continuous(dice, draft) : periodic(dice, draft);
    draft.ask(cost, "on_hand", "fill_rate", "ready_rate");
    int point = dice.whole(-1, 8);
    int gap = dice.whole(1, 7);
    String type = dice.pick("base-stock", "s-S", "r-Q", "T-S");
    String interval = continuous ? time(gap) : String.valueOf(gap);
    draft.put(
        "policy",
        switch (type) {
          case "base-stock" -> map("type", type, "order_up_to", point + 1);
          case "s-S" -> map("type", type, "reorder_point", point, "order_up_to", point + gap);
          case "r-Q" -> map("type", type, "reorder_point", point, "quantity", gap);
          default -> map("type", type, "order_up_to", point + gap, "interval", interval);
        });
    draft.askSome(
        dice,
        0.6,
        "backlog",
        "cycle_service",
        continuous ? "order_rate * u" : "order_rate",
        continuous ? "lost_rate * u" : "lost_rate");
    if (dice.chance(0.2)) {
      Draft given = draft.copy();
      draft.put(
          "policy",
          type.equals("T-S") ? map("type", type, "interval", interval) : map("type", type));
      return dice.chance(0.3)
          ? draft.put("target", "[fill_rate >= 0.9123]")
          : draft.beats(given, cost);
    }
    if (type.equals("base-stock") && !draft.get("demand").contains("gamma")) {
      draft.twin(
          "base stock by another name",
          draft
              .copy()
              .put(
                  "policy",
                  dice.pick(
                      map("type", "s-S", "reorder_point", point, "order_up_to", point + 1),
                      map("type", "r-Q", "reorder_point", point, "quantity", 1))));
    }
    return draft;
  }

  private static String continuous(Dice dice, Draft draft) {
    double gap = dice.mean();
    double lead = dice.between(0.1, 3);
    draft.pace.recurs(gap).lasts(lead).lasts(7 * gap);
    String demand = map("rate", rate(1 / gap));
    draft
        .put("review", "continuous")
        .put("demand", dice.chance(0.3) ? with(demand, "batch", RandomLaws.count(dice, 2)) : demand)
        .put("lead_time", dice.chance(0.7) ? time(lead) : RandomLaws.duration(dice, lead, 0.5))
        .put(
            "costs",
            map(
                "holding",
                rate(dice.mean()),
                "backlog",
                rate(5 * dice.mean()),
                "order",
                dice.mean(),
                "lost_sale",
                7));
    return "cost * u";
  }

  private static String periodic(Dice dice, Draft draft) {
    int mean = (int) dice.pickNumber(1, 2, 3, 4, 4, 12);
    draft.pace.inPeriods().lasts(7);
    draft
        .put(
            "demand",
            dice.chance(0.85)
                ? RandomLaws.count(dice, mean)
                : dice.pick(
                    RandomLaws.law("gamma", "scv", 0.5, "mean", mean),
                    RandomLaws.law("gamma", "scv", 2, "mean", mean),
                    map("sequence", list(12, period -> dice.whole(0, 2 * mean)))))
        .put("lead_time", dice.chance(0.85) ? dice.whole(0, 2) : RandomLaws.count(dice, 1))
        .put(
            "costs",
            map(
                "holding",
                time(dice.mean()),
                "backlog",
                time(5 * dice.mean()),
                "order",
                time(dice.mean()),
                "lost_sale",
                time(7),
                "charged",
                dice.pick("end", "end", "start")));
    if (draft.get("demand").contains("sequence")) {
      draft.put("initial", dice.whole(0, 9)).pace.endsAt(12);
    }
    return "cost / u";
  }

  static Draft newsvendor(Dice dice) {
    boolean whole = dice.chance(0.4);
    double mean = whole ? Math.floor(dice.between(1, 1e4)) : dice.mean();
    String demand =
        whole ? RandomLaws.count(dice, (int) mean) : RandomLaws.duration(dice, mean, 0.1);
    String unit = whole ? "1" : "u";
    double overage = dice.mean();
    double underage = dice.mean() * ODD;
    Draft best =
        new Draft("newsvendor")
            .put("demand", demand)
            .put("costs", map("overage", overage, "underage", underage))
            .ask("cost / " + unit, "fill_rate", "quantity / " + unit);
    String quantity =
        (whole ? Math.ceil(mean * dice.between(0.3, 3)) : mean * dice.between(0.3, 3))
            + " * "
            + unit;
    Draft given = best.copy().put("quantity", quantity);
    return dice.chance(0.5)
        ? best.beats(given, "cost / " + unit)
        : given.twin(
            "the definition",
            best.blank("variables")
                .put("variables", map("D", demand))
                .ask(
                    "(%s * E(max(%s - D, 0)) + %s * E(max(D - %s, 0))) / %s"
                        .formatted(overage, quantity, underage, quantity, unit),
                    "E(min(D, " + quantity + ")) / E(D)"));
  }
}
