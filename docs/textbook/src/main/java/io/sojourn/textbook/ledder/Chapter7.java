package io.sojourn.textbook.ledder;

import io.sojourn.distributions.Exponential;
import io.sojourn.distributions.Poisson;
import io.sojourn.model.Family;
import io.sojourn.model.Goal;
import io.sojourn.optimization.search.Search;
import io.sojourn.optimization.sweep.Indifference;
import io.sojourn.queue.QueueModel;
import io.sojourn.textbook.Worksheet;
import java.util.Map;
import java.util.Objects;

/** The best speed of a server, and the most that a second server may cost. */
public final class Chapter7 {
  private Chapter7() {}

  /** Prints the results. */
  public static void main(String[] args) {
    System.out.print(work());
  }

  static Worksheet work() {
    Worksheet sheet = new Worksheet();

    Family designs =
        Family.of(
            values ->
                QueueModel.builder()
                    .arrivals(Poisson.process(0.8))
                    .service(Exponential.withRate(values.number("mu", 1.0)))
                    .servers(values.whole("servers", 1))
                    .build());
    Goal cheapest = Goal.minimize("4 * mu + L").varying("mu", new Goal.Between(1, 2, false));
    sheet.add(
        "the best rate",
        Objects.requireNonNull(Search.optimize(designs, cheapest).parameters().get("mu")));
    sheet.add(
        "what a second server saves in L",
        Indifference.price(designs, Map.of("mu", 1.0, "servers", 1.0), "servers", "L"));
    return sheet;
  }
}
