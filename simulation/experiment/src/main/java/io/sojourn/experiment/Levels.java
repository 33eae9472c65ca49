package io.sojourn.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The mean level in each segment of several replications, and what it says about the warm-up.
 *
 * <p>A model has settled if neighbouring segments are nearly uncorrelated, so that the segment
 * which was left out outlasts the model's memory, and if no trend remains across replications.
 */
record Levels(List<double[]> rows) {
  private static final int ALL = Window.SEGMENTS;
  private static final double MOST_CORRELATION = 0.25;

  /** A change of the level by less than this share is of no account, however significant. */
  private static final double NEGLIGIBLE = 1e-4;

  boolean isSettled() {
    return !differs(1, 3) && !differs(ALL / 2, 3) && correlation() < MOST_CORRELATION;
  }

  /**
   * Tells whether neighbouring segments are so alike that one is shorter than the model's memory. A
   * single replication needs more proof.
   */
  boolean hasLongMemory() {
    return correlation() > (rows.size() > 1 ? 0.55 : 0.7);
  }

  /** Tells whether there is a trend beyond reasonable doubt. */
  boolean hasTrend() {
    return differs(1, 5) || differs(ALL / 2, 5);
  }

  /**
   * Tells whether the level rises all along, with the second half so many times the first: 3 for a
   * straight line, 1.7 for a random walk.
   */
  boolean growsBy(double factor) {
    return IntStream.range(1, 4).allMatch(i -> quarter(i) > quarter(i - 1))
        && mean(ALL / 2, ALL) > factor * mean(0, ALL / 2)
        && (rows.size() < 4 || differs(ALL / 2, 1.5));
  }

  double mean() {
    return mean(0, ALL);
  }

  /** Tells whether the first half holds all of a marked trend. */
  boolean settlesHalfway() {
    double late = Math.abs(quarter(3) - quarter(2));
    return hasTrend()
        && late < 0.05 * Math.abs(quarter(3) - mean(0, 1))
        && late < 0.01 * quarter(3);
  }

  double quarter(int index) {
    return mean(index * ALL / 4, (index + 1) * ALL / 4);
  }

  private double mean(int from, int to) {
    return rows.stream().mapToDouble(row -> mean(row, from, to)).average().orElse(0);
  }

  private static double mean(double[] row, int from, int to) {
    return Arrays.stream(row, from, to).sum() / (to - from);
  }

  /**
   * A paired test of the segments before a cut against those after; its strictness is in standard
   * errors.
   */
  private boolean differs(int cut, double strictness) {
    int count = rows.size();
    if (count < 2) {
      return false;
    }
    double gap = mean(0, cut) - mean(cut, ALL);
    double squares =
        rows.stream()
            .mapToDouble(row -> Math.pow(mean(row, 0, cut) - mean(row, cut, ALL) - gap, 2))
            .sum();

    return Math.abs(gap) > NEGLIGIBLE * Math.abs(mean(0, ALL))
        && Math.abs(gap)
            > Intervals.standardErrors(strictness, count)
                * Math.sqrt(squares / count / (count - 1));
  }

  /** Returns the correlation of neighbouring segments. */
  double correlation() {
    double centre = mean(0, ALL);
    double squares = 0;
    double products = 0;
    for (double[] row : rows) {
      for (int i = 1; i < ALL; i++) {
        squares += (Math.pow(row[i] - centre, 2) + Math.pow(row[i - 1] - centre, 2)) / 2;
        products += (row[i] - centre) * (row[i - 1] - centre);
      }
    }
    return squares <= rows.size() * ALL * Math.pow(NEGLIGIBLE * centre, 2) ? 0 : products / squares;
  }
}
