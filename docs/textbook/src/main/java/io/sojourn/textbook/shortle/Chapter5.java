package io.sojourn.textbook.shortle;

import static io.sojourn.queue.QueueMeasures.THROUGHPUT;
import static io.sojourn.queue.QueueMeasures.W;

import io.sojourn.Sojourn;
import io.sojourn.distributions.Exponential;
import io.sojourn.distributions.Poisson;
import io.sojourn.network.NetworkModel;
import io.sojourn.textbook.Worksheet;

/** Two stations, first in an open line and then in a closed cycle. */
public final class Chapter5 {
  private Chapter5() {}

  /** Prints the results. */
  public static void main(String[] args) {
    System.out.print(work());
  }

  static Worksheet work() {
    Worksheet sheet = new Worksheet();

    NetworkModel line =
        NetworkModel.builder()
            .station("first", Exponential.withRate(2))
            .station("second", Exponential.withRate(4))
            .arrivals("first", Poisson.process(1))
            .route("first", "second")
            .build();
    sheet.add("time through the line", Sojourn.solve(line, W).get(W).value());

    NetworkModel cycle =
        NetworkModel.builder()
            .station("first", Exponential.withRate(2))
            .station("second", Exponential.withRate(4))
            .population(2)
            .route("first", "second")
            .build();
    sheet.add(
        "throughput of two jobs in a cycle",
        Sojourn.solve(cycle, THROUGHPUT).get(THROUGHPUT).value());
    return sheet;
  }
}
