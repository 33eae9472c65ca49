package io.sojourn.benchmarks.random;

import static io.sojourn.benchmarks.random.Dice.ODD;
import static io.sojourn.benchmarks.random.Dice.map;
import static io.sojourn.benchmarks.random.Dice.named;
import static io.sojourn.benchmarks.random.Dice.time;

/** Draws systems in which queues share one server, or calls share links. */
final class Sharing {
  private Sharing() {}

  static Draft polling(Dice dice) {
    int size = dice.whole(1, 4);
    double load = dice.load();
    boolean instant = dice.chance(0.15);
    boolean alike = dice.chance(0.3);
    Draft draft =
        new Draft("polling")
            .put("policy", dice.pick("exhaustive", "gated", "limited"))
            .put("gate", dice.pick("after-switchover", "before-switchover"));
    Draft first = polled(dice, draft, load, size, instant);
    draft.put(
        "queues",
        named(
            "q",
            size,
            queue ->
                (alike || queue == 0 ? first : polled(dice, draft, load, size, instant)).inline()));
    draft
        .ask("L", "Wq / u", "utilization")
        .equate("L", "throughput * W")
        .equate("Lq[q0]", "throughput[q0] * Wq[q0]");
    if (size == 1 && (instant || draft.get("policy").equals("exhaustive"))) {
      Draft queue =
          draft
              .blank("queue")
              .put("arrivals", first.get("arrivals"))
              .put("service", first.get("service"));
      draft.twin(
          "a queue with vacations",
          (instant ? queue : queue.put("vacation", first.get("switchover")))
              .ask("L", "Wq / u", "utilization"));
    }
    QueueQuestions.askLaws(dice, draft, 1, "[q0]", 0.01);
    return instant ? draft : draft.ask("cycle_time / u");
  }

  private static Draft polled(Dice dice, Draft system, double load, int size, boolean instant) {
    double service = dice.mean();
    double switchover = dice.mean() / 3;
    double gap = service * size / load;
    system
        .pace
        .recurs(instant ? gap : Math.min(gap, 4 * switchover))
        .lasts(gap / size)
        .serves(service, load)
        .serves(switchover, load);
    return system
        .blank("queue")
        .put("arrivals", RandomLaws.duration(dice, gap, 0.97))
        .put("service", RandomLaws.duration(dice, service, 0.4))
        .put("switchover", instant ? "0" : RandomLaws.duration(dice, switchover, 0.3));
  }

  static Draft lossNetwork(Dice dice) {
    int most = dice.chance(0.85) ? 8 : 80;
    int circuits = dice.whole(3, most);
    int classes = (int) dice.pickNumber(1, 2, 2, 3, 5);
    Draft draft =
        new Draft("loss-network")
            .put("links", map("a", circuits, "b", dice.whole(3, most), "c", dice.whole(1, most)));
    Draft first = calls(dice, draft, most);
    draft.put(
        "classes",
        named("c", classes, call -> (call == 0 ? first : calls(dice, draft, most)).inline()));
    if (dice.chance(0.1)) {
      draft.pace.endsAt(2);
      return draft.ask("at(" + time(ODD) + ", L)", "at(" + time(ODD) + ", P(n[c0] = 0))");
    }
    draft
        .ask("p_block[c0]", "L[c0]", "utilization[a]")
        .equate("L[c0]", "throughput[c0] * W[c0]")
        .equate("arrival_rate * u", "(throughput + arrival_rate * p_block) * u");
    if (classes == 1 && first.get("uses").equals("{a: 1}") && !first.has("limit")) {
      draft.twin(
          "a queue without waiting room",
          draft
              .blank("queue")
              .put("arrivals", first.get("arrivals"))
              .put("service", first.get("service"))
              .put("servers", circuits)
              .put("capacity", circuits)
              .ask("p_block", "L", "utilization"));
    }
    return draft.askSome(dice, 0.25, "P(n[c0] = 0)", "var(n[c0])", "var(n)", "quantile(n, 0.9123)");
  }

  private static Draft calls(Dice dice, Draft system, int most) {
    double gap = dice.chance(0.92) ? dice.between(1.0 / most, 3) : dice.between(1e-9, 1e9);
    double service = dice.mean();
    system.pace.recurs(gap).lasts(gap).lasts(service);
    Draft calls =
        system
            .blank("class")
            .put("arrivals", RandomLaws.duration(dice, gap, 0.97))
            .put("service", RandomLaws.duration(dice, service, 0.6))
            .put(
                "uses",
                dice.pick(
                    "{a: 1}", "{a: 1}", "{b: 2}", "{a: 1, b: 1}", "{a: 3, b: 2}", "{b: 1, c: 1}"));
    return dice.chance(0.25) ? calls.put("limit", 2) : calls;
  }
}
