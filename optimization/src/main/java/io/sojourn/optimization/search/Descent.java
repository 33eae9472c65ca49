package io.sojourn.optimization.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds a good point by comparisons alone, so that it crosses unstable and infeasible regions.
 *
 * <p>One parameter is scanned over its whole range, and each of the best valleys is narrowed by
 * golden sections. A second parameter is searched in that way at every point of the first. More are
 * taken two at a time until nothing improves, as a move in two can follow a constraint.
 */
final class Descent {
  private static final double GOLDEN = 0.3819660112501051;
  private static final int VALLEYS = 3;
  private static final int MOST_ROUNDS = 40;
  private static final int SAMPLES_PER_AXIS = 64;

  private final Landscape landscape;
  private final List<Axis> axes;

  Descent(Landscape landscape) {
    this.landscape = landscape;
    this.axes = landscape.axes;
  }

  void run() {
    landscape.at(
        axes.stream().map(axis -> axis.nearest((axis.first() + axis.last()) / 2)).toList());
    // Whole parameters go outside, as a real one is smooth once they are fixed.
    List<Integer> order =
        IntStream.range(0, axes.size())
            .boxed()
            .sorted(Comparator.comparing(i -> axes.get(i).isReal()))
            .toList();
    if (axes.size() <= 2) {
      search(landscape.best().position(), order, true);
      return;
    }
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0;
        i < SAMPLES_PER_AXIS * axes.size() / (landscape.isSimulated() ? 4 : 1)
            && !landscape.mustStop();
        i++) {
      landscape.at(
          axes.stream()
              .map(
                  axis ->
                      axis.nearest(
                          axis.first() + random.nextDouble() * (axis.last() - axis.first())))
              .toList());
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Trial before = landscape.best();
      for (int i = 0; i < order.size(); i++) {
        for (int j = i + 1; j < order.size(); j++) {
          search(landscape.best().position(), List.of(order.get(i), order.get(j)), false);
        }
      }
      Trial after = landscape.best();
      if (after.miss() == before.miss()
          && !(before.cost() - after.cost() > 1e-10 * Math.abs(after.cost()))) {
        return;
      }
    }
  }

  private Trial search(List<Double> from, List<Integer> free, boolean thorough) {
    if (free.isEmpty()) {
      return landscape.at(from);
    }
    Map<Double, Trial> line = new HashMap<>();
    DoubleFunction<Trial> at =
        position -> {
          List<Double> moved = new ArrayList<>(from);
          moved.set(free.get(0), position);
          return line.computeIfAbsent(
              position, unused -> search(moved, free.subList(1, free.size()), false));
        };
    Axis axis = axes.get(free.get(0));
    int steps =
        thorough && !landscape.isSimulated() ? (axis.isReal() && free.size() > 1 ? 16 : 48) : 8;
    Trial best = narrowValleys(axis, axis.scan(steps), at, thorough ? VALLEYS : 1);
    // A feasible window can be narrower than the scan, with nothing to lead to it.
    boolean lost = thorough && best.refusal().isPresent() && steps < axis.count();
    return lost ? narrowValleys(axis, axis.scan(free.size() > 1 ? 64 : 1024), at, 1) : best;
  }

  private Trial narrowValleys(Axis axis, double[] scan, DoubleFunction<Trial> at, int valleys) {
    List<Trial> trials = new ArrayList<>();
    for (int i = 0; i < scan.length && (i == 0 || !landscape.mustStop()); i++) {
      trials.add(at.apply(scan[i]));
    }
    int last = trials.size() - 1;
    List<Integer> lows =
        IntStream.rangeClosed(0, last)
            .filter(
                i ->
                    !trials.get(Math.max(0, i - 1)).beats(trials.get(i))
                        && !trials.get(Math.min(last, i + 1)).beats(trials.get(i)))
            .filter(i -> trials.get(i).refusal().isEmpty())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(i -> trials.get(i).miss())
                    .thenComparingDouble(i -> trials.get(i).cost()))
            .limit(valleys)
            .toList();
    Trial best = trials.stream().reduce(Trial::better).orElseThrow();
    for (int i : lows) {
      best =
          Trial.better(
              best,
              narrow(axis, scan[Math.max(0, i - 1)], scan[i], scan[Math.min(last, i + 1)], at));
    }
    return best;
  }

  /** The middle is the best known, and the wider side is cut until neither has room left. */
  private Trial narrow(Axis axis, double from, double start, double to, DoubleFunction<Trial> at) {
    double low = from;
    double middle = start;
    double high = to;
    double fine = landscape.isSimulated() ? 1e-2 : axes.size() == 1 ? 1e-11 : 1e-9;
    while (!landscape.mustStop()) {
      double side = high - middle > middle - low ? high - middle : low - middle;
      if (Math.abs(side)
          <= (axis.isReal() ? fine * Math.max(Math.abs(middle), (to - from) / 10) : 1)) {
        break;
      }
      double probe = axis.nearest(middle + GOLDEN * side);
      boolean improves = at.apply(probe).beats(at.apply(middle));
      double dropped = improves ? middle : probe;
      middle = improves ? probe : middle;
      if (dropped < middle) {
        low = dropped;
      } else {
        high = dropped;
      }
    }
    return at.apply(middle);
  }
}
