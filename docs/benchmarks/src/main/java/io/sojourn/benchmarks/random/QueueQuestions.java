package io.sojourn.benchmarks.random;

import static io.sojourn.benchmarks.random.Dice.ODD;
import static io.sojourn.benchmarks.random.Dice.map;
import static io.sojourn.benchmarks.random.Dice.time;

import java.util.List;
import java.util.stream.Stream;

/** Gives a queue its questions, identities and twins. */
final class QueueQuestions {
  private static final List<String> MEANS =
      List.of("L#", "Lq#", "W# / u", "Wq# / u", "p_wait#", "p_block#", "throughput# * u");

  private QueueQuestions() {}

  static Draft longRun(Dice dice, Draft draft, double service) {
    askMeans(draft, "");
    draft
        .equate("L", "entry_rate * W")
        .equate("Lq", "entry_rate * Wq")
        .equate("arrival_rate * u", "(entry_rate + arrival_rate * p_block) * u")
        .equate("entry_rate * u", "(throughput + entry_rate * p_abandon) * u");
    askLaws(dice, draft, service, "", dice.pickNumber(0.03, 0.03, 0.2));
    if (draft.has("classes")) {
      draft
          .equate("L", "L[c0] + L[c1]" + (draft.get("classes").contains("c2") ? " + L[c2]" : ""))
          .equate("Lq[c1]", "entry_rate[c1] * Wq[c1]")
          .ask("W[c0] / u", "p_wait[c1]")
          .askSome(
              dice,
              0.3,
              "p_block[c0]",
              "p_abandon[c1]",
              "throughput[c1] * u",
              "P(n[c0] = 0 and n[c1] > 0)");
      askLaws(dice, draft, service, dice.pick("[c0]", "[c1]"), 0.06);
    }
    draft.askSome(dice, 0.3, "start_rate * u", "attempt_rate * u", "p_abandon");
    draft.askSome(dice, draft.get("servers").equals("unlimited") ? 0 : 0.6, "utilization");
    if (dice.chance(0.1)) {
      draft.twin("other customers at the start", draft.copy().put("initial", 1));
    }
    return addTwin(dice, draft);
  }

  static Draft throughTime(Dice dice, Draft draft, double service, double gap) {
    double end = Math.min(service, 20 * gap) * dice.between(0.5, 12) * ODD;
    String scope = draft.has("classes") ? dice.pick("[c0]", "[c1]") : "";
    String limit = dice.threshold(service);
    int form = dice.whole(0, 2);
    int place = dice.whole(1, 12);
    if (form == 0) {
      askMeans(draft.put("horizon", time(end)), "");
      draft.askSome(
          dice,
          0.15,
          "max_queue",
          "max_wait / u",
          "total_wait / u",
          "P(n = 0)",
          "var(n)",
          "utilization",
          "p_abandon",
          "start_rate * u",
          "quantile(n, 0.7123)",
          "L" + scope,
          "P(wait" + scope + " > " + limit + ")");
    } else if (form == 1) {
      Stream.of(
              "L",
              "P(n# = 0)",
              "var(n)",
              "Lq#",
              "Wq# / u",
              "W# / u",
              "p_wait#",
              "utilization",
              "p_block#",
              "P(wait# > " + limit + ")")
          .filter(inner -> inner.equals("L") || dice.chance(0.3))
          .forEach(inner -> draft.ask("at(" + time(end) + ", " + inner.replace("#", scope) + ")"));
    } else {
      Stream.of(
              "Wq# / u",
              "W# / u",
              "p_wait#",
              "E(n_seen#)",
              "P(wait# <= " + limit + ")",
              "var(wait#) / u^2")
          .filter(inner -> inner.startsWith("Wq") || dice.chance(0.3))
          .forEach(
              inner -> draft.ask("customer(" + place + ", " + inner.replace("#", scope) + ")"));
    }
    draft.pace.endsAt((form == 2 ? place * gap : end) + service);
    return addTwin(
        dice, form < 2 && dice.chance(0.4) ? draft.put("initial", dice.whole(1, 3)) : draft);
  }

  /** Asks the usual means, for a scope such as {@code [x]}. */
  static Draft askMeans(Draft draft, String scope) {
    MEANS.forEach(mean -> draft.ask(mean.replace("#", scope)));
    return draft;
  }

  /**
   * Asks probabilities, quantiles and moments of the random quantities, each with a probability.
   */
  static void askLaws(Dice dice, Draft draft, double service, String scope, double probability) {
    String limit = dice.threshold(service);
    String level = dice.pick("0.1123", "0.5321", "0.9123", "0.9912");
    int size = dice.whole(0, 3);
    Stream.of(
            "P(wait# > " + limit + ")",
            "P(sojourn# <= " + limit + ")",
            "service_level#(" + limit + ")",
            "quantile(wait#, " + level + ") / u",
            "quantile(sojourn#, " + level + ") / u",
            "var(wait#) / u^2",
            "E(sojourn#^2) / u^2",
            "P(n# = " + size + ")",
            "P(nq# > " + size + ")",
            "P(n_seen# <= " + size + ")",
            "var(n#)",
            "quantile(n#, 0.9123)",
            "E(busy_period#) / u",
            "E(workload#) / u")
        .forEach(asked -> draft.askSome(dice, probability, asked.replace("#", scope)));
    Stream.of(
            "var(busy_period#) / u^2",
            "P(busy_period# > " + limit + ")",
            "var(interdeparture#) / u^2",
            "P(interdeparture# > " + limit + ")",
            "P(workload# > " + limit + ")",
            "E(size#) / u",
            "E(exp(-wait# / u))",
            "E(max(sojourn# - " + limit + ", 0)) / u",
            "E(n# * nq#)")
        .forEach(asked -> draft.askSome(dice, probability / 3, asked.replace("#", scope)));
  }

  private static Draft addTwin(Dice dice, Draft draft) {
    if (draft.has("population", "classes") || !draft.asked.get(0).equals("L") || dice.chance(0.6)) {
      return draft.twin("a feature at its neutral value", Stations.withNeutralFeature(dice, draft));
    }
    Draft station = draft.copy();
    Draft network = draft.blank("network").put("arrivals", map("x", draft.get("arrivals")));
    if (draft.has("horizon")) {
      network.put("horizon", draft.get("horizon"));
    }
    station.keys.keySet().removeAll(List.of("arrivals", "horizon"));
    return draft.twin(
        "a network of one station",
        askMeans(network.put("stations", map("x", station.inline())), "[x]"));
  }
}
