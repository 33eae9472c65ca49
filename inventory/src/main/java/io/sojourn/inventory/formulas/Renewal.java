package io.sojourn.inventory.formulas;

import io.sojourn.inventory.totals.Masses;
import io.sojourn.solver.DeclinedException;
import java.util.Arrays;

/**
 * The renewal masses of a demand in whole units: m(j) is the mean number of reviews at which the
 * demand since the last order is j. They are worked out as far as they are wanted.
 */
final class Renewal {
  private static final double MOST_STEPS = 3e9;

  private final Masses demand;
  private double[] masses = new double[0];
  private int[] visited = new int[0];
  private int count;
  private int known;

  Renewal(Masses demand) {
    this.demand = demand;
  }

  /** Returns how many of the totals below a gap can occur. */
  int countBelow(long gap) {
    if (gap > 5e6
        || (double) gap * (double) Math.min(gap, demand.high() - demand.low() + 1) > MOST_STEPS) {
      throw new DeclinedException(
          "would need too long for a gap of " + gap + " between the levels");
    }
    while (known < gap) {
      extend();
    }
    int found = Arrays.binarySearch(visited, 0, count, (int) gap);
    return found >= 0 ? found : -found - 1;
  }

  /** Returns the total at a place among those that can occur. */
  int total(int index) {
    return visited[index];
  }

  /** Returns m(j), for a j below a gap that was counted. */
  double mass(int total) {
    return masses[total];
  }

  /** Solves m(j) = [j = 0] + Σ P(D = k) m(j - k) for the next j. */
  private void extend() {
    if (known == masses.length) {
      masses = Arrays.copyOf(masses, 2 * known + 64);
      visited = Arrays.copyOf(visited, masses.length);
    }
    double sum = known == 0 ? 1 : 0;
    for (long k = Math.max(1, demand.low()), last = Math.min(known, demand.high());
        k <= last;
        k++) {
      sum += demand.mass(k) * masses[(int) (known - k)];
    }
    masses[known] = sum / demand.tail(0);
    if (sum > 0) {
      visited[count++] = known;
    }
    known++;
  }
}
