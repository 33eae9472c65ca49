package io.sojourn.textbook.shortle;

import io.sojourn.distributions.Exponential;
import io.sojourn.distributions.Poisson;
import io.sojourn.distributions.fit.QueueObservation;
import io.sojourn.model.Family;
import io.sojourn.model.Goal;
import io.sojourn.optimization.search.Search;
import io.sojourn.queue.QueueModel;
import io.sojourn.textbook.Worksheet;
import java.util.Objects;

/** The design of a queue, and the estimation of its load. */
public final class Chapter7 {
  private Chapter7() {}

  /** Prints the results. */
  public static void main(String[] args) {
    System.out.print(work());
  }

  static Worksheet work() {
    Worksheet sheet = new Worksheet();

    // How many to let in, if a service earns 12 and each customer present costs 1.25 per unit of
    // time.
    Family rooms =
        Family.of(
            values ->
                QueueModel.builder()
                    .arrivals(Poisson.process(2))
                    .service(Exponential.withRate(2))
                    .capacity(values.whole("room", 1))
                    .build());
    Goal profit =
        Goal.maximize("12 * throughput - 1.25 * L").varying("room", new Goal.Between(1, 40, true));
    sheet.add(
        "the best room",
        Objects.requireNonNull(Search.optimize(rooms, profit).parameters().get("room")));

    // Example 7.7: watched for 400, busy for 300, with 60 arrivals and 60 departures.
    QueueObservation seen = new QueueObservation(400, 300, 60, 60);
    sheet.add("estimated load", seen.load());
    sheet.add("upper end of its 95% interval", seen.loadInterval(0.95).high());
    return sheet;
  }
}
