package io.sojourn.verification;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Draws model files in which phase-type features are mixed at random. */
final class PhaseTypeMixes {
  private final SplittableRandom random;

  PhaseTypeMixes(long seed) {
    random = new SplittableRandom(seed);
  }

  /**
   * Returns a queue with three to six features. Some mixes are overloaded, too large or
   * meaningless.
   */
  String queue() {
    Set<Integer> features = new HashSet<>();
    for (int wanted = 3 + random.nextInt(4); features.size() < wanted; ) {
      features.add(random.nextInt(19));
    }
    Iterator<Boolean> on = IntStream.range(0, 19).mapToObj(features::contains).iterator();
    List<String> keys = new ArrayList<>(List.of("model: queue"));
    boolean several = on.next();
    boolean finite = on.next();
    boolean classes = on.next();
    double rate =
        (0.25 + 0.3 * random.nextDouble())
            * (several ? 2 : 1)
            / (finite ? 3 : 1)
            / (classes ? 2 : 1);
    boolean[] flow = {on.next(), on.next(), on.next(), on.next()};
    String batch =
        on.next()
            ? ", batch: {min: "
                + pick("1", "2")
                + ", max: 3, late_join: "
                + pick("true", "false")
                + "}"
            : "";
    String service =
        "{" + (flow[3] ? "rate: 1 + 1 / (1 + n)" : flow[2] ? phases(1) : "mean: 1") + batch + "}";
    keys.add("service: " + service);
    if (classes) {
      String own = batch.isEmpty() ? ", service: " + time(0.7) : "";
      keys.add(
          "classes: {a: {arrivals: "
              + arrivals(rate, flow[0], flow[1])
              + own
              + "}, b: {arrivals: "
              + arrivals(rate, false, false)
              + "}}");
      keys.add("discipline: " + pick("fcfs", "priority", "preemptive-priority"));
    } else {
      keys.add("arrivals: " + arrivals(rate, flow[0], flow[1]));
    }
    add(keys, several, "servers: " + pick("2", "3", "{speeds: [1.5, 0.7]}", "unlimited"));
    add(keys, finite, "population: 4, spares: " + pick("0", "2"));
    add(keys, on.next(), "patience: " + time(3));
    // Without a capacity these make large chains, which would only slow the test.
    boolean large =
        classes
            || keys.contains("servers: unlimited")
            || keys.get(keys.size() - 1).startsWith("patience: {distribution");
    add(
        keys,
        on.next() || large,
        "capacity: " + pick("4", "5", "6") + ", admission: " + pick("partial", "reject", "accept"));
    add(keys, on.next(), "join: " + pick("0.8", "1 / (1 + n / 4)"));

    add(keys, on.next(), "retrial: {rate: 0.8, persistence: " + pick("1", "0.7") + "}");
    add(keys, on.next(), "vacation: {" + phases(1.5) + ", repeat: " + pick("true", "false") + "}");
    add(keys, on.next(), "start_at: " + pick("2", "3"));
    add(keys, on.next(), "setup: " + time(1));
    add(keys, on.next(), "first_service: " + time(1.6));
    add(
        keys,
        on.next(),
        "breakdowns: {uptime: "
            + time(6)
            + ", repair: "
            + time(1)
            + ", when: "
            + pick("busy", "always")
            + "}");
    add(
        keys,
        on.next(),
        "adjustments: {" + pick("probability: 0.3", "every: 3") + ", duration: " + time(0.8) + "}");
    add(
        keys,
        on.next(),
        "lots: {size: "
            + pick("2", "3")
            + ", setup: "
            + time(0.5)
            + ", leave: "
            + pick("individually", "together")
            + "}");
    return "{" + String.join(", ", keys) + "}";
  }

  /**
   * Returns a network of the stations a, b and c, open or closed, in which only b and c have a
   * limit.
   */
  String network() {
    boolean closed = random.nextBoolean();
    String first =
        pick(
            "{b: 0.6, c: 0.4}",
            "{b: 1}",
            "{choose: shortest-queue, among: [b, c]}",
            "{choose: round-robin, among: [b, c]}");
    String last = closed ? "{a: 1}" : pick("{}", "{a: 0.2}");
    String extra =
        closed ? "" : pick("", ", patience: {mean: 3}", ", setup: {mean: 0.5}", ", join: 0.9");
    return "{model: network, stations: {a: {service: "
        + time(0.6)
        + "}, b: {capacity: 2, servers: "
        + pick("1", "2")
        + ", service: "
        + time(1)
        + extra
        + "}, c: {capacity: "
        + pick("1", "2")
        + ", service: "
        + time(0.7)
        + "}}, routing: {a: "
        + first
        + ", b: "
        + pick("{c: 1}", "{b: 0.2, c: 0.8}", "{a: 0.2, c: 0.8}")
        + ", c: "
        + last
        + "}, "
        + (closed
            ? "population: " + pick("2", "3")
            : "arrivals: {a: "
                + arrivals(0.3, random.nextBoolean(), random.nextBoolean())
                + "}, blocking: "
                + pick("loss", "after-service"))
        + "}";
  }

  private String arrivals(double rate, boolean phases, boolean batches) {
    double gap = (batches ? 1.5 : 1) / rate;
    return "{"
        + (phases ? phases(gap) : "mean: " + gap)
        + (batches ? ", batch: {distribution: discrete-uniform, min: 0, max: 3}" : "")
        + "}";
  }

  private String time(double mean) {
    return "{" + (random.nextBoolean() ? "mean: " + mean : phases(mean)) + "}";
  }

  private String phases(double mean) {
    return "distribution: " + pick("erlang, k: 2", "hyperexponential, scv: 2") + ", mean: " + mean;
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }

  private static void add(List<String> keys, boolean wanted, String key) {
    if (wanted) {
      keys.add(key);
    }
  }
}
