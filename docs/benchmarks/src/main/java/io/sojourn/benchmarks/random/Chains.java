package io.sojourn.benchmarks.random;

import static io.sojourn.benchmarks.random.Dice.list;
import static io.sojourn.benchmarks.random.Dice.map;
import static io.sojourn.benchmarks.random.Dice.rate;
import static io.sojourn.benchmarks.random.Dice.time;

import java.util.Arrays;
import java.util.List;

/** Draws Markov chains, by their matrix and by rules. */
final class Chains {
  private Chains() {}

  /** A small chain, which may be reducible, periodic, stiff or semi-Markov. */
  static Draft byMatrix(Dice dice) {
    int size = dice.whole(2, 6);
    boolean discrete = dice.chance(0.4);
    double spread = dice.pickNumber(3, 3, 1e3, 1e8);
    double[][] weights = new double[size][size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        weights[from][to] =
            (to == from && !discrete) || dice.chance(0.45) ? 0 : dice.between(1 / spread, spread);
      }
    }
    Draft draft =
        new Draft("chain")
            .put("time", discrete ? "discrete" : "continuous")
            .put(
                "initial",
                dice.chance(0.7) ? dice.whole(0, size - 1) : list(size, state -> "1 / " + size))
            .put("matrix", matrix(weights, discrete))
            .ask("P(state = 0)");
    if (discrete && dice.chance(0.25)) {
      return draft
          .put("holding", list(size, state -> time(dice.mean())))
          .put("states", list(size, state -> "s" + state))
          .put("initial", "s1")
          .equate("P(state = s0)", "1 - P(state != s0)");
    }
    if (!discrete && dice.chance(0.4)) {
      // If the target sends the chain back to its start at the rate 1, it holds 1 / (1 + hitting
      // time) of the time.
      weights[1] = new double[size];
      weights[1][0] = 1;
      Draft renewed =
          draft.blank("chain").put("matrix", matrix(weights, false)).ask("P(state = 1)");
      return draft
          .put("initial", 0)
          .twin("the target restarts", renewed, "1 / (1 + hitting_time(state = 1) / u)");
    }
    weights[1] = new double[size];
    Draft absorbed =
        draft
            .blank("chain")
            .put("time", draft.get("time"))
            .put("initial", draft.get("initial"))
            .put("matrix", matrix(weights, discrete))
            .ask("P(state = 1)");
    String when = discrete ? dice.pick("1", "7", "1000") : dice.threshold(1);
    return draft
        .twin("the target absorbs", absorbed, "hitting_probability(state = 1)")
        .equate("E(state^2)", "var(state) + E(state)^2")
        .askSome(
            dice,
            0.5,
            "at(" + when + ", P(state = 1))",
            "hitting_time(state = 0)" + (discrete ? "" : " / u"),
            discrete ? "period" : "quantile(state, 0.6123)");
  }

  private static String matrix(double[][] weights, boolean discrete) {
    return list(
        weights.length,
        from -> {
          double total = Arrays.stream(weights[from]).sum();
          return list(
              weights.length,
              to -> {
                if (discrete) {
                  return total > 0 ? weights[from][to] / total : to == from ? 1 : 0;
                }
                return rate(to == from ? -total : weights[from][to]);
              });
        });
  }

  /** A level that moves up and down at rates which depend on a phase. */
  static Draft byRules(Dice dice) {
    boolean discrete = dice.chance(0.25);
    String top = dice.pick("3", "25", "unlimited", "unlimited, repeats_from: 2");
    int jump = dice.whole(1, 2);
    String room = top.startsWith("unlimited") ? "n >= 0" : "n + " + jump + " <= " + top;
    double up = dice.load() / jump;
    double[] turns = {dice.mean(), dice.mean()};
    String weight = discrete ? "probability" : "rate";
    String unit = discrete ? " / " + (4 + turns[0] + turns[1]) : " / u";
    List<String> rules =
        List.of(
            map("when", room, weight, up + unit, "set", map("n", "n + " + jump)),
            map("when", "n > 0", weight, "(1 + fast)" + unit, "set", "{n: n - 1}"),
            map("when", "fast = 0", weight, turns[0] + unit, "set", "{fast: 1}"),
            map("when", "fast = 1", weight, turns[1] + unit, "set", "{fast: 0}"));
    Draft draft =
        new Draft("chain")
            .put("time", discrete ? "discrete" : "continuous")
            .put("variables", "{n: {min: 0, max: " + top + "}, fast: {min: 0, max: 1}}")
            .put("initial", map("n", dice.whole(0, 1), "fast", 0))
            .put("rules", rules)
            .ask("E(n)")
            .expect("P(fast = 1)", turns[0] / (turns[0] + turns[1]))
            .equate(up * jump + " * P(" + room + ")", "E((n > 0) * (1 + fast))")
            .askSome(
                dice,
                0.3,
                "var(n)",
                "P(n > 2 and fast = 1)",
                "quantile(n, 0.9123)",
                "at(" + (discrete ? "9" : dice.threshold(1)) + ", E(n))",
                "hitting_time(n >= 2)" + (discrete ? "" : " / u"));
    return top.contains("repeats")
        ? draft.twin(
            "no promise to repeat",
            draft.copy().put("variables", draft.get("variables").replace(", repeats_from: 2", "")))
        : draft;
  }
}
