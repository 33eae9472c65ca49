package io.sojourn.benchmarks.random;

import static io.sojourn.benchmarks.random.Dice.each;
import static io.sojourn.benchmarks.random.Dice.rate;
import static io.sojourn.benchmarks.random.Dice.time;

/** Draws stocks and plans. Where time comes in periods, {@code u} is the unit of money. */
final class Plans {
  private Plans() {}

  private static String money(Dice dice) {
    return dice.mean() + " * u";
  }

  static Draft inventory(Dice dice) {
    boolean continuous = dice.chance(0.35);
    int mean = dice.whole(1, 4);
    int point = dice.whole(-1, 8);
    int gap = dice.whole(1, 7);
    Draft draft = new Draft("inventory").put("shortage", dice.pick("backlog", "backlog", "lost"));
    if (continuous) {
      draft
          .put("review", "continuous")
          .put(
              "demand",
              "{rate: " + rate(dice.mean()) + dice.pick("", "", ", batch: " + dice.count(2)) + "}")
          .put("lead_time", dice.chance(0.6) ? time(dice.between(0.1, 3)) : dice.law(1, 0.5))
          .put(
              "costs",
              "{holding: "
                  + rate(dice.mean())
                  + ", backlog: "
                  + rate(5 * dice.mean())
                  + ", order: "
                  + dice.mean()
                  + ", lost_sale: 7}");
    } else {
      draft
          .put(
              "demand",
              dice.chance(0.85)
                  ? dice.count(mean)
                  : "{distribution: gamma, scv: 0.5, mean: " + mean + "}")
          .put("lead_time", dice.pick("0", "1", "2", "2", dice.count(1)))
          .put(
              "costs",
              "{holding: "
                  + money(dice)
                  + ", backlog: 5 * "
                  + money(dice)
                  + ", order: "
                  + money(dice)
                  + ", lost_sale: 7 * u, charged: "
                  + dice.pick("end", "end", "start")
                  + "}");
    }
    draft.put(
        "policy",
        "{type: "
            + (dice.chance(0.15)
                ? dice.pick("base-stock", "s-S", "r-Q")
                : dice.pick(
                    "base-stock, order_up_to: " + (point + gap),
                    "s-S, reorder_point: " + point + ", order_up_to: " + (point + gap),
                    "r-Q, reorder_point: " + point + ", quantity: " + gap,
                    "T-S, order_up_to: "
                        + (point + gap)
                        + ", interval: "
                        + (continuous ? time(gap) : gap)))
            + "}");
    return draft.ask(
        continuous ? "cost * u" : "cost / u",
        "on_hand",
        "backlog",
        "fill_rate",
        "ready_rate",
        "cycle_service");
  }

  static Draft lotSize(Dice dice) {
    Draft draft = new Draft("lot-size");
    if (dice.chance(0.4)) {
      return draft
          .put(
              "demand",
              "[" + each(dice.whole(1, 12), period -> dice.pick("0", "7", "40", "123.5")) + "]")
          .put("costs", "{order: 50 * " + money(dice) + ", holding: " + money(dice) + "}")
          .ask("cost / u");
    }
    double demand = dice.between(1e-6, 1e6);
    draft
        .put("demand", rate(demand))
        .put(
            "costs",
            "{order: "
                + dice.mean()
                + ", holding: "
                + rate(dice.mean())
                + dice.pick("", ", backlog: " + rate(dice.mean()))
                + "}");
    if (dice.chance(0.4)) {
      draft.put("production_rate", rate(demand / dice.load()));
    }
    draft.equate("quantity", "cycle_time * " + rate(demand));
    return draft.ask("cost * u");
  }

  static Draft newsvendor(Dice dice) {
    boolean whole = dice.chance(0.4);
    Draft draft =
        new Draft("newsvendor")
            .put(
                "demand",
                whole ? dice.count((int) dice.between(1, 1e4)) : dice.law(dice.mean(), 0.1))
            .put(
                "costs",
                "{overage: " + dice.mean() + ", underage: " + dice.mean() * 1.0001237 + "}");
    return whole
        ? draft.ask("quantity", "cost", "fill_rate")
        : draft.ask("quantity / u", "cost / u", "fill_rate");
  }

  static Draft staffing(Dice dice) {
    double most = dice.pickNumber(30, 30, 300, 1e5);
    Draft draft =
        new Draft("staffing")
            .put("interval", time(30))
            .put("service", dice.law(dice.between(1, 6), 0.97))
            .put(
                "volumes",
                "["
                    + each(
                        dice.whole(3, 6),
                        interval ->
                            dice.chance(0.15) ? "0" : String.valueOf(dice.between(0.01, most)))
                    + "]")
            .put(
                "target",
                "["
                    + dice.pick(
                        "service_level(0.33 * u) >= 0.8",
                        "Wq <= 0.1 * u",
                        "p_wait <= 1e-6",
                        "utilization <= 0.8512")
                    + "]")
            .put("shrinkage", dice.pick("0", "30%"));
    if (dice.chance(0.3)) {
      draft.put("patience", "{mean: " + time(dice.mean()) + "}");
    }
    if (dice.chance(0.3)) {
      draft
          .put("shifts", "{long: {pattern: \"++\", cost: 3}, short: {pattern: \"+\", cost: 2}}")
          .ask("cost");
    }
    return draft.ask("servers[1]", "required[2]", "fractional[3]");
  }

  static Draft productionPlan(Dice dice) {
    int periods = dice.whole(1, 6);
    double size = dice.pickNumber(1, 1, 1e-6, 1e7);
    Draft draft =
        new Draft("production-plan")
            .put("demand", "[" + each(periods, period -> dice.whole(0, 90) + " * " + size) + "]")
            .put("price", "[" + each(periods, period -> "4 * " + money(dice)) + "]")
            .put("holding", "0.2 * " + money(dice))
            .put(
                "modes",
                "{regular: {capacity: "
                    + dice.whole(0, 60) * size
                    + ", cost: "
                    + money(dice)
                    + "}, extra: {capacity: "
                    + 20 * size
                    + ", cost: 2 * "
                    + money(dice)
                    + "}}");
    draft.equate("made[regular, 1] + made[extra, 1]", "sold[1] + stock[1]");
    return draft.ask("profit / u");
  }
}
