package io.sojourn.benchmarks.random;

import static io.sojourn.benchmarks.random.Dice.rate;
import static io.sojourn.benchmarks.random.Dice.time;

import java.util.List;

/** Draws one station with any mix of features and laws. */
final class Queues {
  private final Dice dice;
  private final Draft draft = new Draft("queue");
  private final double exponential;
  private final int servers;
  private final double service;
  private final double load;

  private Queues(Dice dice) {
    this.dice = dice;
    exponential = dice.pickNumber(1, 0.7, 0.3);
    servers =
        dice.chance(0.55) ? 1 : dice.chance(0.93) ? dice.whole(2, 4) : (int) dice.between(5, 3000);
    service = dice.mean();
    load = dice.load();
  }

  static Draft draw(Dice dice) {
    return new Queues(dice).draft();
  }

  private Draft draft() {
    draft
        .put("arrivals", dice.law(gap(), Math.max(exponential, 0.7)))
        .put("service", law(service))
        .put("servers", servers);
    for (int features = (int) dice.pickNumber(0, 1, 1, 1, 2, 2, 3, 4); features > 0; features--) {
      if (dice.chance(0.55)) {
        addToCustomers();
      } else {
        addToServers();
      }
    }
    if (draft.has("capacity", "patience", "population")
        && !draft.has("classes")
        && dice.chance(0.3)) {
      draft.put("arrivals", dice.law(service / servers / dice.pickNumber(1, 1, 1.5, 30, 1e4), 0.8));
    }
    draft.ask("L", "Lq", "W / u", "Wq / u", "p_wait", "p_block", "throughput * u");
    if (dice.chance(0.05)) {
      // Little's law and the balances are those of the long run.
      return draft
          .put("horizon", time(service * dice.between(0.5, 30) * 1.0001237))
          .put("initial", dice.whole(0, 1));
    }
    if (!draft.has("population", "classes") && dice.chance(0.3)) {
      addNetworkTwin();
    } else {
      addNeutralTwin();
    }
    askMore();
    return draft;
  }

  private double gap() {
    return service / (load * servers);
  }

  private String law(double mean) {
    return dice.law(mean, exponential);
  }

  private String aside() {
    return law(service * dice.mean());
  }

  private static String with(String law, String key) {
    return law.substring(0, law.length() - 1) + ", " + key + "}";
  }

  private void addToCustomers() {
    switch (dice.whole(0, 11)) {
      case 0, 1, 2 -> draft.put("capacity", servers + (int) dice.pickNumber(0, 1, 2, 5, 12, 60));
      case 3 -> draft.put("patience", aside());
      case 4 ->
          draft.put(
              "join",
              dice.pick(
                  "0.6", "1 / (n + 1)", "n < 4", "exp(-wait / u)", "wait < " + dice.threshold()));
      case 5 -> {
        int population = dice.whole(1, 9);
        draft
            .put("population", population)
            .put("spares", dice.pick("0", "0", "2"))
            .put("arrivals", dice.law(gap() * population, 0.85));
      }
      case 6 ->
          draft
              .put("arrivals", with(dice.law(2 * gap(), 0.85), "batch: " + dice.count(2)))
              .put("admission", dice.pick("partial", "reject", "accept"));
      case 7 ->
          draft.put(
              "retrial",
              "{rate: "
                  + rate(dice.mean() / service)
                  + ", persistence: "
                  + dice.pick("1", "1", "0.7", "0")
                  + "}");
      case 8 ->
          draft.put(
              "discipline", dice.pick("lcfs", "random", "ps", "lcfs-preemptive", "spt", "srpt"));
      case 9 ->
          draft.put(
              "arrivals",
              dice.pick(
                  "{rate: " + rate(2 / gap()) + " / (n + 1)}",
                  "{schedule: [{for: "
                      + time(2 * service)
                      + ", rate: "
                      + rate(1.5 / gap())
                      + "}, {for: "
                      + time(2 * service)
                      + ", rate: "
                      + rate(0.5 / gap())
                      + "}]}"));
      default -> {
        double other = dice.chance(0.5) ? service : service * dice.mean();
        draft.keys.remove("arrivals");
        draft
            .put(
                "discipline",
                dice.pick("fcfs", "priority", "priority", "preemptive-priority", "ps"))
            .put(
                "classes",
                "{a: {arrivals: {mean: "
                    + time(3 * gap())
                    + "}}, b: {arrivals: {mean: "
                    + time(1.5 * gap() * other / service)
                    + "}, service: "
                    + law(other)
                    + "}}");
      }
    }
  }

  private void addToServers() {
    switch (dice.whole(0, 10)) {
      case 0 -> draft.put("vacation", with(aside(), "repeat: " + dice.chance(0.6)));
      case 1 -> draft.put("start_at", dice.whole(2, 5));
      case 2 -> draft.put("setup", aside());
      case 3 -> draft.put("first_service", aside());
      case 4 ->
          draft.put(
              "breakdowns",
              "{uptime: "
                  + dice.law(10 * service, 0.9)
                  + ", repair: "
                  + law(service)
                  + ", when: "
                  + dice.pick("busy", "always")
                  + "}");
      case 5 ->
          draft.put(
              "adjustments",
              "{"
                  + dice.pick("probability: 0.2", "every: 3")
                  + ", duration: "
                  + law(service / 2)
                  + "}");
      case 6 ->
          draft.put(
              "lots",
              "{size: "
                  + dice.whole(1, 4)
                  + ", setup: "
                  + law(service / 4)
                  + ", leave: "
                  + dice.pick("individually", "together")
                  + "}");
      case 7 ->
          draft.put(
              "service",
              with(
                  law(2 * service),
                  "batch: {min: "
                      + dice.whole(1, 2)
                      + ", max: "
                      + dice.whole(2, 4)
                      + ", late_join: "
                      + dice.chance(0.3)
                      + "}"));
      case 8 ->
          draft.put(
              "servers",
              dice.pick(
                  "{speeds: [1.5, 0.5]}",
                  "{speeds: [2]}",
                  "{schedule: [{for: "
                      + time(service)
                      + ", count: 1}, {for: "
                      + time(2 * service)
                      + ", count: 3}]}"));
      case 9 -> draft.put("servers", "unlimited");
      default ->
          draft.put(
              "service",
              "{rate: " + rate(1 / service) + " * " + dice.pick("(1 + (n > 2))", "sqrt(n)") + "}");
    }
  }

  private void addNetworkTwin() {
    Draft station = draft.copy();
    String arrivals = station.keys.remove("arrivals");
    draft.twins.add(
        new Draft.Twin(
            "a network of one station",
            new Draft("network")
                .put("stations", "{x: " + station.inline() + "}")
                .put("arrivals", "{x: " + arrivals + "}")
                .ask(
                    "L[x]",
                    "Lq[x]",
                    "W[x] / u",
                    "Wq[x] / u",
                    "p_wait[x]",
                    "p_block[x]",
                    "throughput[x] * u")));
  }

  private void addNeutralTwin() {
    Draft twin = draft.copy();
    List<String> neutral =
        List.of(
            dice.pick(
                    "join=1",
                    "join=n >= 0",
                    "start_at=1",
                    "setup=0",
                    "initial=3",
                    "lots={size: 1, setup: 0}",
                    "adjustments={probability: 0, duration: 1 * u}",
                    "adjustments={every: 2, duration: 0}",
                    "breakdowns={uptime: {mean: 1 * u}, repair: 0}",
                    "vacation={distribution: deterministic, mean: 0, repeat: false}")
                .split("=", 2));
    twin.keys.putIfAbsent(neutral.get(0), neutral.get(1));
    if (servers < 4
        && String.valueOf(servers).equals(draft.keys.get("servers"))
        && dice.chance(0.2)) {
      twin.put("servers", "{speeds: [" + Dice.each(servers, server -> "1") + "]}");
    }
    draft.twins.add(new Draft.Twin("a feature at its neutral value", twin));
  }

  private void askMore() {
    draft.equate("L", "entry_rate * W");
    draft.equate("Lq", "entry_rate * Wq");
    draft.equate("arrival_rate * u", "(entry_rate + arrival_rate * p_block) * u");
    draft.equate("entry_rate * u", "(throughput + entry_rate * p_abandon) * u");
    String limit = time(service * dice.between(0.1, 12) * 1.0001237);
    String level = dice.pick("0.1", "0.53", "0.9", "0.999");
    int size = dice.whole(0, 6);
    draft.askSome(
        dice,
        0.1,
        "P(wait > " + limit + ")",
        "P(sojourn <= " + limit + ")",
        "service_level(" + limit + ")",
        "quantile(wait, " + level + ") / u",
        "quantile(sojourn, " + level + ") / u",
        "var(wait) / u^2",
        "E(sojourn^2) / u^2",
        "P(n = " + size + ")",
        "P(nq > " + size + ")",
        "P(n_seen <= " + size + ")",
        "var(n)",
        "quantile(n, 0.9123)",
        "E(busy_period) / u",
        "E(workload) / u");
    draft.askSome(
        dice,
        0.03,
        "var(busy_period) / u^2",
        "P(busy_period > " + limit + ")",
        "var(interdeparture) / u^2",
        "E(size) / u",
        "at(" + limit + ", L)",
        "at(" + limit + ", P(n = 0))",
        "customer(" + (size + 1) + ", Wq) / u",
        "E(exp(-wait / u))");
    if (draft.has("classes")) {
      draft.equate("L", "L[a] + L[b]");
      draft.equate("Lq[b]", "entry_rate[b] * Wq[b]");
      draft.askSome(
          dice, 0.2, "P(wait[b] > " + limit + ")", "var(sojourn[a]) / u^2", "P(n[b] = 0)");
    }
  }
}
