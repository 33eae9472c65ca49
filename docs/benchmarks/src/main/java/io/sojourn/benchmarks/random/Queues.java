package io.sojourn.benchmarks.random;

import static io.sojourn.benchmarks.random.Dice.list;
import static io.sojourn.benchmarks.random.Dice.map;
import static io.sojourn.benchmarks.random.Dice.named;
import static io.sojourn.benchmarks.random.Dice.rate;
import static io.sojourn.benchmarks.random.Dice.time;
import static io.sojourn.benchmarks.random.Dice.with;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Draws one station with any mix of features and laws, in the long run or through time. */
final class Queues {
  private final Dice dice;
  private final Draft draft = new Draft("queue");
  private final double service;
  private final double gap;
  private final Stations station;

  private Queues(Dice dice) {
    this.dice = dice;
    int servers =
        dice.chance(0.55) ? 1 : dice.chance(0.93) ? dice.whole(2, 4) : (int) dice.between(5, 3000);
    service = dice.mean();
    station = new Stations(dice, draft, dice.pickNumber(1, 0.7, 0.3), service, servers);
    int features = (int) dice.pickNumber(0, 0, 1, 1, 1, 2, 2, 2, 3, 4);
    IntStream.range(0, features).forEach(feature -> station.addFeature());
    if (features > 1 && dice.chance(0.4)) {
      // A small room keeps the chain of a rich mix within reach of the exact methods.
      draft.put("capacity", servers + dice.whole(2, 4));
    }
    boolean overloaded = draft.has("capacity", "patience") && dice.chance(0.35);
    double load = overloaded ? dice.pickNumber(1, 1, 1.5, 1.5, 30, 1e4) : dice.load();
    gap = service / (load * servers);
    draft.pace.recurs(gap).lasts(gap).serves(service, overloaded ? 0.7 : load);
    addArrivals();
  }

  static Draft longRun(Dice dice) {
    Queues queue = new Queues(dice);
    return QueueQuestions.longRun(dice, queue.draft, queue.service);
  }

  /** Draws a queue that is asked about up to a horizon, at a time, or for one customer. */
  static Draft throughTime(Dice dice) {
    Queues queue = new Queues(dice);
    Draft draft = queue.draft;
    String wave = " * (1 + 0.5 * sin(t / (" + time(queue.service) + ")))";
    if (dice.chance(0.1) && !draft.has("classes")) {
      draft.put("arrivals", RandomLaws.duration(dice, queue.gap / 4, 0.6));
    } else if (dice.chance(0.15) && !draft.has("classes")) {
      draft.put("arrivals", map("rate", rate(1 / queue.gap) + wave));
    } else if (dice.chance(0.08)) {
      draft.put("service", map("rate", rate(1 / queue.service) + wave));
    }
    return QueueQuestions.throughTime(dice, draft, queue.service, queue.gap);
  }

  /** Draws a trace in whole multiples of {@code u}, so that many events fall on one instant. */
  static Draft trace(Dice dice) {
    int count = dice.whole(2, 9);
    int[] gaps = IntStream.range(0, count).map(k -> dice.whole(0, 3)).toArray();
    int[] sizes = IntStream.range(0, count).map(k -> dice.whole(1, 5)).toArray();
    Draft draft = new Draft("queue");
    if (dice.chance(0.6)) {
      new Stations(dice, draft, 0, 2, dice.whole(1, 2)).addFeature();
    } else {
      // Lindley's recursion.
      int wait = 0;
      for (int k = 1; k < count; k++) {
        wait = Math.max(0, wait + sizes[k - 1] - gaps[k]);
      }
      draft.expect("customer(" + count + ", Wq) / u", wait);
    }
    draft.pace.recurs(2).endsAt(5.0 * count);
    return draft
        .put("arrivals", map("at", list(count, k -> time(Arrays.stream(gaps, 0, k + 1).sum()))))
        .put("service", map("sequence", list(count, k -> time(sizes[k]))))
        .ask(
            "L",
            "Wq / u",
            "p_wait",
            "p_block",
            "max_queue",
            "max_wait / u",
            "utilization",
            "at(4 * u, L)",
            "E(n_seen)");
  }

  private void addArrivals() {
    draft.put("arrivals", RandomLaws.duration(dice, gap, 0.75));
    switch (dice.whole(0, 13)) {
      case 0 -> {
        int population = dice.whole(1, 9);
        draft
            .put("population", population)
            .put("spares", dice.pick("0", "0", "2"))
            .put("arrivals", RandomLaws.duration(dice, gap * population, 0.85));
      }
      case 1 ->
          draft
              .put(
                  "arrivals",
                  with(
                      RandomLaws.duration(dice, 2 * gap, 0.85), "batch", RandomLaws.count(dice, 2)))
              .put("admission", dice.pick("partial", "reject", "accept"));
      case 2 -> {
        draft.pace.recurs(2 * service);
        draft.put(
            "arrivals",
            dice.pick(
                map("rate", rate(2 / gap) + " / (n + 1)"),
                map(
                    "schedule",
                    list(
                        2,
                        part -> map("for", time(2 * service), "rate", rate((1.5 - part) / gap))))));
      }
      case 3, 4, 5 -> addClasses();
      default -> {}
    }
  }

  private void addClasses() {
    int count = (int) dice.pickNumber(2, 2, 3);
    draft.keys.remove("arrivals");
    draft.keys.putIfAbsent(
        "discipline",
        dice.pick("fcfs", "priority", "priority", "preemptive-priority", "preemptive-priority"));
    draft.put(
        "classes",
        named(
            "c",
            count,
            rank -> {
              Draft customers = draft.blank("class");
              double factor = dice.chance(0.5) ? 1 : dice.mean();
              int batch = dice.chance(0.1) ? 2 : 1;
              double ownGap = gap * count * factor * batch;
              draft.pace.recurs(ownGap).lasts(ownGap);
              String arrivals = RandomLaws.duration(dice, ownGap, 0.93);
              customers.put(
                  "arrivals",
                  batch == 1 ? arrivals : with(arrivals, "batch", RandomLaws.count(dice, batch)));
              if (factor != 1) {
                customers.put("service", station.law(service * factor));
              }
              return (dice.chance(0.07) ? customers.put("patience", station.aside()) : customers)
                  .inline();
            }));
  }
}
