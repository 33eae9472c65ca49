package io.sojourn.textbook.ledder;

import io.sojourn.Sojourn;
import io.sojourn.distributions.Exponential;
import io.sojourn.distributions.Poisson;
import io.sojourn.events.JobLedger;
import io.sojourn.queue.QueueModel;
import io.sojourn.textbook.Worksheet;

/** A cost of waiting that is not linear, from a model and from data. */
public final class Chapter6 {
  private Chapter6() {}

  /** Prints the results. */
  public static void main(String[] args) {
    System.out.print(work());
  }

  static Worksheet work() {
    Worksheet sheet = new Worksheet();

    QueueModel queue =
        QueueModel.builder()
            .arrivals(Poisson.process(0.5))
            .service(Exponential.withRate(1))
            .build();
    String cost = "arrival_rate * E(sojourn^2)";
    sheet.add("cost per unit of time", Sojourn.solve(queue, cost).get(cost).value());

    JobLedger ledger = JobLedger.of(new double[] {0, 1, 2}, new double[] {2, 2, 1});
    sheet.add("cost per recorded customer", ledger.mean(job -> job.sojourn() * job.sojourn()));
    return sheet;
  }
}
