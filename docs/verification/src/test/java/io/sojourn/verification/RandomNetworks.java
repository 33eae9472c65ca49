package io.sojourn.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes small random model files of the kinds {@code network}, {@code polling} and {@code
 * loss-network}.
 */
final class RandomNetworks {
  private final SplittableRandom random;

  RandomNetworks(long seed) {
    random = new SplittableRandom(seed);
  }

  /**
   * Returns a product-form network of three stations, with a class of each given type: true for
   * closed.
   */
  String productForm(boolean... closed) {
    List<String> stations = new ArrayList<>();
    // Out of the order of arrival, a job that returns at once would break the product form.
    boolean anyOrder = random.nextInt(3) == 0;
    List<String> anyLaw = new ArrayList<>();
    for (String name : List.of("a", "b", "c")) {
      int type = random.nextInt(7);
      String keys =
          switch (type) {
            case 0 -> "servers: unlimited";
            case 1 -> "discipline: ps, servers: " + random.nextInt(1, 3);
            case 2 -> "discipline: lcfs-preemptive";
            case 3 -> "service: {rate: \"" + number(1, 2) + " * min(n, 3)^0.5\"}";
            default ->
                "servers: "
                    + random.nextInt(1, 3)
                    + ", service: {mean: "
                    + number(0.4, 1)
                    + "}, discipline: "
                    + (anyOrder ? oneOf("lcfs", "random") : "fcfs");
          };
      stations.add(name + ": {" + keys + "}");
      if (type < 3) {
        anyLaw.add(name);
      }
    }
    List<String> classes = new ArrayList<>();
    for (boolean circulates : closed) {
      classes.add(
          "k"
              + classes.size()
              + ": {"
              + (circulates
                  ? "population: " + random.nextInt(1, 4)
                  : "arrivals: {a: {rate: " + number(0.08, 0.16) + "}}")
              + ", "
              + (anyOrder ? "route: [a, b, a, c]" : routes(circulates))
              + ", service: {"
              + anyLaw.stream()
                  .map(name -> name + ": " + law(0.3, 1))
                  .collect(Collectors.joining(", "))
              + "}}");
    }
    return "model: network\nstations: {"
        + String.join(", ", stations)
        + "}\nclasses: {"
        + String.join(", ", classes)
        + "}\n"
        + "ask: [W, Wq, \"L[b, k0]\", \"Wq[a, k0]\", \"E(n_seen[b])\", \"var(n[a])\", \"P(n[a] = 0 and n[b, k0] > 0)\", \"visits[c]\"]\n";
  }

  /** Returns a closed network of first-come stations, which is also a small Markov chain. */
  String firstCome() {
    return "model: network\nstations: {a: {servers: 2, service: {mean: "
        + number(0.5, 2)
        + "}}, b: {service: {rate: \""
        + number(1, 2)
        + " * n^0.5\"}}, c: {service: {mean: "
        + number(0.2, 1)
        + "}}}\n"
        + "population: "
        + random.nextInt(2, 7)
        + "\n"
        + routes(true)
        + "\nask: [W, Wq, \"var(nq[a])\", \"P(n[a] > n[b] + n[c])\", \"P(n_seen[c] = 0)\", \"p_wait[a]\"]\n";
  }

  /** Returns a network whose jobs change class. */
  String classChanges(boolean closed) {
    return "model: network\nstations: {a: {discipline: ps}, b: {servers: 2, service: {mean: "
        + number(0.5, 1)
        + "}}}\nclasses:\n"
        + "  x: {"
        + (closed ? "population: 3" : "arrivals: {a: {rate: 0.2}}")
        + ", routing: {a: {b: 0.4, b/y: 0.6}, b: {a: "
        + (closed ? 1 : 0.3)
        + "}}, service: {a: "
        + law(0.3, 0.8)
        + "}}\n"
        + "  y: {"
        + (closed ? "" : "arrivals: {b: {rate: 0.2}}, ")
        + "routing: {b: {a: 1}, a: {a/x: "
        + (closed ? "0.7, b: 0.3" : "0.2")
        + "}}, service: {a: "
        + law(0.3, 0.8)
        + "}}\n"
        + "ask: [\"W[x]\", \"W[y]\", \"throughput[y]\", \"L[a, y]\", \"P(wait[b, y] > 0.1)\", \"P(sojourn[b] > 1)\", \"p_wait[b]\", \"P(n[y] = 1)\"]\n";
  }

  /** Returns a product-form loop that feeds a station with no product form. */
  String poissonFed() {
    return "model: network\nstations: {a: {service: {mean: 0.5}}, b: {discipline: ps, service: "
        + law(0.3, 0.6)
        + "}, c: {service: "
        + law(0.8, 1.2)
        + ", "
        + oneOf("capacity: 2", "vacation: {mean: 1}", "setup: {mean: 0.5}")
        + "}}\nblocking: loss\narrivals: {a: {rate: 0.5}, c: {rate: 0.1}}\nrouting: {a: {b: 1}, b: {a: 0.3, c: 0.5}}\n"
        + "ask: [W, throughput, entry_rate, p_block, \"Wq[c]\", \"visits[c]\"]\n";
  }

  /** Returns a polling system; its queues differ, unless service is limited. */
  String polling(String policy, String gate) {
    String like = "arrivals: {rate: " + number(0.08, 0.12) + "}, service: " + law(0.5, 1);
    return "model: polling\npolicy: "
        + policy
        + "\ngate: "
        + gate
        + "\nqueues:\n"
        + Stream.of("p", "q", "r")
            .map(
                name ->
                    "  "
                        + name
                        + ": {"
                        + (policy.equals("limited")
                            ? like
                            : "arrivals: {rate: "
                                + number(0.03, 0.12)
                                + ", batch: "
                                + random.nextInt(1, 3)
                                + "}, service: "
                                + law(0.3, 1.2))
                        + ", switchover: "
                        + law(0.1, 0.8)
                        + "}\n")
            .collect(Collectors.joining())
        + "ask: [Wq, cycle_time]\n";
  }

  /** Returns a loss network of two links. */
  String lossNetwork() {
    return "model: loss-network\nlinks: {u: "
        + random.nextInt(4, 9)
        + ", v: "
        + random.nextInt(4, 9)
        + "}\nclasses:\n"
        + Stream.of("x", "y", "z")
            .map(
                name ->
                    "  "
                        + name
                        + ": {arrivals: {rate: "
                        + number(0.5, 2)
                        + "}, service: "
                        + law(0.5, 1.5)
                        + ", uses: {u: "
                        + random.nextInt(1, 3)
                        + ", v: "
                        + random.nextInt(0, 4)
                        + "}"
                        + oneOf("", "", ", limit: 2")
                        + "}\n")
            .collect(Collectors.joining())
        + "ask: [\"p_block[x]\", \"var(n[y])\", \"P(busy[u] > 3)\"]\n";
  }

  private String routes(boolean closed) {
    double share = number(0.2, 0.6);
    return oneOf(
        "route: [a, b, a, c]",
        "visits: {a: 1.5, b: " + number(0.5, 2) + ", c: " + number(0.5, 2) + "}",
        "routing: {a: {b: "
            + share
            + ", c: 1 - "
            + share
            + "}, b: {b: 0.2, c: 0.8}, c: {a: "
            + (closed ? 1 : 0.4)
            + "}}");
  }

  private String law(double low, double high) {
    return "{"
        + oneOf("", "distribution: erlang, k: 2, ", "distribution: hyperexponential, scv: 2, ")
        + "mean: "
        + number(low, high)
        + "}";
  }

  private double number(double low, double high) {
    return Math.rint(100 * random.nextDouble(low, high)) / 100;
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
