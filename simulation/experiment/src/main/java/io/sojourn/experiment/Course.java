package io.sojourn.experiment;

import java.io.Serializable;
import java.util.List;

/**
 * How one long-run replication went after its warm-up: its mean level in each segment, and each
 * mean or share in each quarter.
 */
final class Course implements Serializable {
  private static final long serialVersionUID = 1;
  static final int QUARTERS = 4;

  final double[] levels = new double[Window.SEGMENTS];

  /** A row for each question; NaN where it has no value. */
  final double[][] quarters;

  Course(int questions) {
    quarters = new double[questions][QUARTERS];
  }

  void closeSegment(int segment, double level, List<Tally> tallies) {
    levels[segment] = level;
    int perQuarter = Window.SEGMENTS / QUARTERS;
    if ((segment + 1) % perQuarter == 0) {
      for (int i = 0; i < quarters.length; i++) {
        quarters[i][segment / perQuarter] = tallies.get(i).closeStretch();
      }
    }
  }

  /**
   * Tells whether a question's first quarter differs from the other three beyond reasonable doubt.
   * The level is one number for a whole model, and can stand still while work moves from one part
   * to another.
   *
   * @param least a relative change below this is of no account
   */
  static boolean moves(List<Course> courses, int question, double least) {
    int count = courses.size();
    if (count < 2) {
      return false;
    }
    double[] means = new double[QUARTERS];
    for (Course course : courses) {
      for (int q = 0; q < QUARTERS; q++) {
        means[q] += course.quarters[question][q] / count;
      }
    }
    double gap = lead(means);
    double paired = 0;
    double apart = 0;
    for (Course course : courses) {
      double[] row = course.quarters[question];
      paired += Math.pow(lead(row) - gap, 2);
      for (int q = 0; q < QUARTERS; q++) {
        apart += Math.pow(row[q] - means[q], 2) / (QUARTERS - 1);
      }
    }
    // A rare event that misses every first quarter would make the paired spread look too small.
    double error = Math.sqrt(Math.max(paired, apart) / count / (count - 1));
    return Math.abs(gap) > least * Math.abs(means[0])
        && Math.abs(gap) > Intervals.standardErrors(5, count) * error;
  }

  private static double lead(double[] row) {
    return row[0] - (row[1] + row[2] + row[3]) / 3;
  }
}
