package io.sojourn.exact.embedded;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The long run of a chain in which a state climbs through one passage and then falls by 1, though
 * not below 0.
 *
 * <p>As it falls by one at most, the flow across each cut gives the weight of the next state from
 * those below it, with no subtraction. The results are in proportion to the long-run values.
 */
final class SkipFreeChain {
  private static final double LARGE = 1e50;

  /** How many passages end in each state. */
  final double[] ends;

  /** The time that the passages spend in each state. */
  final double[] times;

  private final double[] crossings;
  private double fromZero = 1;

  SkipFreeChain(int size, IntFunction<Climb.Passage> passageFrom) {
    ends = new double[size];
    times = new double[size];
    crossings = new double[size];
    add(1, passageFrom.apply(0), 0);
    for (int state = 1; state < size && crossings[state] > 0; state++) {
      Climb.Passage passage = passageFrom.apply(state);
      double falls = passage.end()[state];
      if (crossings[state] > LARGE * falls) {
        shrink(falls / crossings[state]);
        add(1, passage, state);
      } else {
        add(crossings[state] / falls, passage, state);
      }
    }
  }

  /** Returns how many passages start from state 0. */
  double fromZero() {
    return fromZero;
  }

  private void add(double weight, Climb.Passage passage, int from) {
    double above = 0;
    for (int state = ends.length - 1; state >= from; state--) {
      crossings[state] += weight * above;
      above += passage.end()[state];
      ends[state] += weight * passage.end()[state];
      times[state] += weight * passage.time()[state];
    }
  }

  private void shrink(double factor) {
    fromZero *= factor;
    for (double[] values : List.of(ends, times, crossings)) {
      Arrays.setAll(values, state -> values[state] * factor);
    }
  }
}
