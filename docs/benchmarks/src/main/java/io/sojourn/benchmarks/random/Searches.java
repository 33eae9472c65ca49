package io.sojourn.benchmarks.random;

import static io.sojourn.benchmarks.random.Dice.list;
import static io.sojourn.benchmarks.random.Dice.map;
import static io.sojourn.benchmarks.random.Dice.rate;
import static io.sojourn.benchmarks.random.Dice.time;
import static io.sojourn.benchmarks.random.Dice.with;

import java.util.List;

/** Draws models in which something is chosen, each with a rival that must not be better. */
final class Searches {
  private Searches() {}

  /** Chooses the servers, the room or the speed of a queue. */
  static Draft optimize(Dice dice) {
    double offered = dice.between(0.3, 6);
    int fewest = (int) offered + 1;
    Draft queue =
        new Draft("queue")
            .put("arrivals", map("rate", rate(offered)))
            .put("service", map("mean", time(1)))
            .put("servers", fewest);
    queue.pace.recurs(1 / offered).lasts(Double.POSITIVE_INFINITY);
    String range = map("min", 1, "max", 30, "integer", true);
    String other = String.valueOf(fewest + dice.whole(0, 4));
    String key = dice.pick("servers", "capacity", "service");
    String varied = "c";
    if (key.equals("service")) {
      varied = RandomLaws.law("erlang", "k", dice.whole(1, 3), "mean", "u / c");
      queue.put("servers", 1);
      range = map("min", 0.1, "max", 30);
      other = String.valueOf(offered * dice.between(1.01, 4));
    } else if (dice.chance(0.3)) {
      range = map("values", List.of(25, other, fewest + 6));
    }
    if (key.equals("capacity")) {
      range = range.replace("min: 1", "min: " + fewest);
    }
    String cost =
        dice.mean() + " * c + " + dice.mean() + " * L + " + 30 * dice.mean() + " * p_block";
    Draft rival =
        queue
            .copy()
            .put(key, varied.replaceAll("\\bc\\b", other))
            .ask(cost.replaceAll("\\bc\\b", other));
    String goal =
        dice.chance(0.7)
            ? map("vary", map("c", range), "minimize", cost)
            : map("vary", map("c", range), "maximize", "-(" + cost + ")");
    if (dice.chance(0.3)) {
      goal = with(goal, "subject_to", List.of("c >= " + other));
    }
    queue.twins.add(
        new Draft.Twin(
            "another choice", rival, List.of(new Draft.Relation(cost, false, rival.asked.get(0)))));
    return queue.put(key, varied).put("optimize", goal).ask(cost);
  }

  /** A day's staffing, whose first interval is also put to the search over a queue's servers. */
  static Draft staffing(Dice dice) {
    double most = dice.pickNumber(30, 30, 300, 300, 1e5);
    double first = dice.between(0.01, most);
    double service = dice.between(1, 6);
    String target =
        dice.pick(
            "service_level(0.33 * u) >= 0.8",
            "Wq <= 0.1 * u",
            "p_wait <= 1e-6",
            "utilization <= 0.8512");
    Draft queue = new Draft("queue").put("service", map("mean", time(service)));
    queue.pace.recurs(1).lasts(Double.POSITIVE_INFINITY);
    if (dice.chance(0.3)) {
      queue.put("patience", map("mean", time(dice.mean())));
    }
    if (dice.chance(0.1)) {
      queue.put("capacity", Math.ceil(most + 30));
    }
    Draft draft =
        queue
            .blank("staffing")
            .put("interval", time(30))
            .put("target", List.of(target))
            .put("shrinkage", dice.pick("0", "30%"))
            .put(
                "volumes",
                list(
                    dice.whole(3, 6),
                    k -> k == 0 ? first : dice.chance(0.15) ? 0 : dice.between(0.01, most)))
            .ask("servers[1]", "required[2]", "fractional[3]");
    draft.keys.putAll(queue.keys);
    if (dice.chance(0.3)) {
      draft
          .put(
              "shifts",
              map(
                  "long",
                  map("pattern", dice.pick("\"++\"", "\"+-+\""), "cost", 3),
                  "short",
                  map("pattern", "\"+\"", "cost", 2)))
          .ask("cost")
          .equate("max(scheduled[2], required[2])", "scheduled[2]");
    }
    return most > 300
        ? draft
        : draft.twin(
            "a search over servers",
            queue
                .put("arrivals", map("rate", rate(first / 30)))
                .put("servers", "c")
                .put(
                    "optimize",
                    map(
                        "vary",
                        map("c", map("min", 1, "max", 30 + Math.ceil(first / 3), "integer", true)),
                        "minimize",
                        "c",
                        "subject_to",
                        List.of(target)))
                .ask("c"));
  }
}
