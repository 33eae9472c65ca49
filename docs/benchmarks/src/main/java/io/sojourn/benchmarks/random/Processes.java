package io.sojourn.benchmarks.random;

import static io.sojourn.benchmarks.random.Dice.each;
import static io.sojourn.benchmarks.random.Dice.rate;

import java.util.Arrays;

/** Draws chains, recursions and arithmetic on random variables. */
final class Processes {
  private Processes() {}

  /** A small chain, which may be reducible, periodic or stiff. */
  static Draft matrixChain(Dice dice) {
    int size = dice.whole(2, 6);
    boolean discrete = dice.chance(0.4);
    double spread = dice.pickNumber(3, 3, 1e3, 1e8);
    Draft draft =
        new Draft("chain")
            .put("time", discrete ? "discrete" : "continuous")
            .put("initial", dice.whole(0, size - 1));
    draft.put(
        "matrix",
        "["
            + each(
                size,
                from -> {
                  double[] weights = new double[size];
                  Arrays.setAll(
                      weights,
                      to -> to == from || dice.chance(0.45) ? 0 : dice.between(1 / spread, spread));
                  double out = Arrays.stream(weights).sum();
                  weights[from] = discrete ? (out == 0 || dice.chance(0.5) ? 1 : 0) : -out;
                  double total = out + weights[from];
                  return "["
                      + each(
                          size,
                          to -> discrete ? String.valueOf(weights[to] / total) : rate(weights[to]))
                      + "]";
                })
            + "]");
    draft.equate("E(state^2)", "var(state) + E(state)^2");
    String when = discrete ? dice.pick("1", "7", "1000") : dice.threshold();
    draft.askSome(
        dice,
        0.5,
        "at(" + when + ", P(state = 1))",
        "hitting_probability(state = 1)",
        "hitting_time(state = 0)" + (discrete ? "" : " / u"));
    return draft.ask("P(state = 0)");
  }

  /** A level that moves up and down at rates which depend on a phase. */
  static Draft ruleChain(Dice dice) {
    String top = dice.pick("3", "25", "unlimited", "unlimited, repeats_from: 2");
    int jump = dice.whole(1, 2);
    String room = top.startsWith("unlimited") ? "n >= 0" : "n + " + jump + " <= " + top;
    double up = dice.load() / jump;
    Draft draft =
        new Draft("chain")
            .put("variables", "{n: {min: 0, max: " + top + "}, fast: {min: 0, max: 1}}");
    draft.put(
        "rules",
        "[{when: "
            + room
            + ", rate: "
            + rate(up)
            + ", set: {n: n + "
            + jump
            + "}}, {when: n > 0, rate: (1 + fast) / u, set: {n: n - 1}}, "
            + "{when: fast = 0, rate: "
            + rate(dice.mean())
            + ", set: {fast: 1}}, {when: fast = 1, rate: "
            + rate(dice.mean())
            + ", set: {fast: 0}}]");
    draft.equate(up * jump + " * P(" + room + ")", "E((n > 0) * (1 + fast))");
    draft.askSome(
        dice,
        0.3,
        "var(n)",
        "P(n > 2 and fast = 1)",
        "quantile(n, 0.95)",
        "at(" + dice.threshold() + ", E(n))",
        "hitting_time(n >= 2) / u");
    return draft.ask("E(n)");
  }

  static Draft recursion(Dice dice) {
    int mean = dice.whole(1, 4);
    String step = dice.pick("1", "1", "0.1", "0.25", "1000");
    String room = dice.pick("4", "15", "1e9");
    Draft draft =
        new Draft("recursion")
            .put("state", "{x: " + dice.whole(0, 3) + " * " + step + "}")
            .put(
                "draw",
                "{a: " + dice.count(mean) + ", c: " + dice.count(mean + dice.whole(1, 4)) + "}");
    draft.put(
        "step",
        "[\"d = min(x + a * "
            + step
            + ", c * "
            + step
            + ")\", \"lost = max(x + a * "
            + step
            + " - d - "
            + room
            + " * "
            + step
            + ", 0)\", \"x = x + a * "
            + step
            + " - d - lost\"]");
    if (dice.chance(0.25)) {
      draft.put("horizon", dice.whole(1, 20));
    } else {
      draft.equate("E(a) * " + step, "E(d) + E(lost)");
    }
    draft.askSome(
        dice,
        0.3,
        "var(x)",
        "P(x = 0)",
        "at(1, E(x))",
        "quantile(x, 0.9123)",
        "P(x >= 3 * " + step + ")");
    return draft.ask("E(x)");
  }

  static Draft variables(Dice dice) {
    Draft draft =
        new Draft("variables")
            .put(
                "variables",
                "{X: "
                    + dice.law(dice.mean(), 0.1)
                    + ", Y: "
                    + dice.law(dice.mean(), 0.2)
                    + ", N: "
                    + dice.count(dice.whole(1, 30))
                    + "}");
    String limit = dice.threshold();
    switch (dice.whole(0, 5)) {
      case 0 -> draft.equate("(E(max(X, Y)) + E(min(X, Y))) / u", "(E(X) + E(Y)) / u");
      case 1 ->
          draft.equate(
              "P(max(X, Y) <= " + limit + ")", "P(X <= " + limit + ") * P(Y <= " + limit + ")");
      case 2 -> draft.equate("P(X + Y <= " + limit + ")", "P(Y <= " + limit + " - X)");
      case 3 ->
          draft.equate("(E(max(X - " + limit + ", 0)) + E(min(X, " + limit + "))) / u", "E(X) / u");
      case 4 -> draft.equate("E(N * X) / u", "E(N) * E(X) / u");
      default -> draft.equate("P(X > Y) + P(X <= Y)", "P(N >= 0)");
    }
    draft.askSome(
        dice,
        0.2,
        "quantile(X, 0.9123) / u",
        "quantile(X + Y, 0.4321) / u",
        "var(X - Y) / u^2",
        "E(exp(-X / u))",
        "E(sqrt(Y / u))",
        "P(N * u > X * 1.0001237)");
    return draft;
  }
}
