package io.sojourn.benchmarks.random;

import static io.sojourn.benchmarks.random.Dice.each;
import static io.sojourn.benchmarks.random.Dice.rate;
import static io.sojourn.benchmarks.random.Dice.time;

import java.util.Arrays;

/** Draws the kinds that have several stations, queues or links. */
final class Networks {
  private Networks() {}

  static Draft network(Dice dice) {
    int size = dice.whole(2, 3);
    double exponential = dice.pickNumber(1, 1, 0.6);
    boolean closed = dice.chance(0.5);
    double[] means = new double[size];
    Arrays.setAll(means, station -> dice.mean());
    double arrivals = dice.load() / Arrays.stream(means).max().orElseThrow() / 2;
    Draft draft =
        new Draft("network")
            .put(
                "stations",
                "{"
                    + each(
                        size,
                        station ->
                            "x"
                                + station
                                + ": {service: "
                                + dice.law(means[station], exponential)
                                + dice.pick(
                                    "",
                                    "",
                                    "",
                                    ", servers: 2",
                                    ", servers: unlimited",
                                    ", discipline: ps",
                                    ", discipline: lcfs-preemptive",
                                    ", capacity: " + dice.whole(1, 4))
                                + "}")
                    + "}");
    draft.put(
        "blocking", dice.pick("after-service", "after-service", closed ? "after-service" : "loss"));
    Draft first = traffic(dice, size, closed, arrivals);
    if (dice.chance(0.3)) {
      draft.put(
          "classes",
          "{a: "
              + first.inline()
              + ", b: "
              + traffic(dice, size, dice.chance(0.7), arrivals / 10).inline()
              + "}");
      draft.equate("L[x0]", "L[x0, a] + L[x0, b]");
    } else {
      draft.keys.putAll(first.keys);
    }
    draft.equate("L", "L[x0] + L[x1]" + (size > 2 ? " + L[x2]" : ""));
    draft.equate("L[x1]", "throughput[x1] * W[x1]");
    draft.ask("throughput * u", "W / u", "utilization[x0]", "Wq[x0] / u");
    draft.askSome(
        dice,
        0.15,
        "P(n[x0] = 0)",
        "P(n[x0] > 0 and n[x1] = 1)",
        "var(n[x1])",
        "p_wait[x1]",
        "P(wait[x0] > " + dice.threshold() + ")",
        "P(sojourn > " + dice.threshold() + ")");
    return draft;
  }

  private static Draft traffic(Dice dice, int size, boolean closed, double arrivals) {
    Draft traffic = new Draft("class");
    if (closed) {
      traffic.put("population", dice.chance(0.9) ? dice.whole(1, 5) : dice.whole(20, 300));
    } else {
      traffic.put("arrivals", "{x0: " + dice.law(1 / arrivals, 0.9) + "}");
    }
    if (dice.chance(0.3)) {
      return traffic.put(
          "route", "[" + each(size, station -> "x" + station) + dice.pick("", ", x1") + "]");
    }
    return traffic.put(
        "routing",
        "{"
            + each(
                size,
                from -> {
                  double back = dice.pickNumber(0.1, 0.25, 0.4, 1e-7);
                  return "x"
                      + from
                      + ": {x"
                      + from
                      + ": "
                      + back
                      + (closed || from + 1 < size
                          ? ", x" + (from + 1) % size + ": 1 - " + back
                          : "")
                      + "}";
                })
            + "}");
  }

  static Draft polling(Dice dice) {
    int size = dice.whole(1, 4);
    double load = dice.load();
    boolean instant = dice.chance(0.15);
    Draft draft =
        new Draft("polling")
            .put("policy", dice.pick("exhaustive", "gated", "limited"))
            .put("gate", dice.pick("after-switchover", "before-switchover"));
    draft.put(
        "queues",
        "{"
            + each(
                size,
                queue -> {
                  double mean = dice.mean();
                  return "q"
                      + queue
                      + ": {arrivals: {rate: "
                      + rate(load / size / mean)
                      + "}, service: "
                      + dice.law(mean, 0.4)
                      + ", switchover: "
                      + (instant ? "0" : dice.law(dice.mean() / 10, 0.3))
                      + "}";
                })
            + "}");
    draft.equate("L", "throughput * W");
    draft.equate("Lq[q0]", "throughput[q0] * Wq[q0]");
    draft.equate("utilization", "utilization * 0 + " + load);
    return draft.ask("Wq / u", "cycle_time / u");
  }

  static Draft lossNetwork(Dice dice) {
    int most = dice.chance(0.85) ? 8 : 80;
    Draft draft =
        new Draft("loss-network")
            .put("links", "{a: " + dice.whole(3, most) + ", b: " + dice.whole(3, most) + "}");
    draft.put(
        "classes",
        "{"
            + each(
                dice.whole(1, 3),
                call ->
                    "c"
                        + call
                        + ": {arrivals: {rate: "
                        + rate(dice.chance(0.8) ? dice.between(0.2, most) : dice.between(1e-9, 1e9))
                        + "}, service: "
                        + dice.law(dice.mean(), 0.6)
                        + ", uses: {"
                        + dice.pick("a: 1", "b: 2", "a: 1, b: 1", "a: 3, b: 2")
                        + "}"
                        + dice.pick("", "", ", limit: 2")
                        + "}")
            + "}");
    draft.equate("L[c0]", "throughput[c0] * W[c0]");
    draft.equate("arrival_rate * u", "(throughput + arrival_rate * p_block) * u");
    draft.askSome(dice, 0.3, "P(n[c0] = 0)", "var(n[c0])", "var(n)", "at(" + time(1) + ", L)");
    return draft.ask("p_block[c0]", "utilization[a]");
  }
}
