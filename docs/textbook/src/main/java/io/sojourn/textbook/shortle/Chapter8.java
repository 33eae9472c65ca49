package io.sojourn.textbook.shortle;

import static io.sojourn.queue.QueueMeasures.WQ;

import io.sojourn.Sojourn;
import io.sojourn.approximate.TwoMoments;
import io.sojourn.distributions.Discrete;
import io.sojourn.queue.QueueModel;
import io.sojourn.random.RandomVariable;
import io.sojourn.textbook.Worksheet;

/** What two moments say about a wait, beside its exact value. */
public final class Chapter8 {
  private Chapter8() {}

  /** Prints the results. */
  public static void main(String[] args) {
    System.out.print(work());
  }

  static Worksheet work() {
    Worksheet sheet = new Worksheet();

    // Example 8.1, in minutes.
    RandomVariable gap = Discrete.of(new double[] {10, 15}, new double[] {0.4, 0.6});
    RandomVariable service = Discrete.of(new double[] {9, 12}, new double[] {2 / 3.0, 1 / 3.0});
    TwoMoments moments =
        new TwoMoments(1 / gap.mean(), gap.scv(), service.mean(), service.scv(), 1);
    sheet.add("upper bound", moments.kingmanUpperBound());
    sheet.add("Allen and Cunneen", moments.allenCunneen());

    QueueModel queue = QueueModel.builder().arrivals(gap).service(service).build();
    sheet.add("exact", Sojourn.solve(queue, WQ).get(WQ).value());
    return sheet;
  }
}
