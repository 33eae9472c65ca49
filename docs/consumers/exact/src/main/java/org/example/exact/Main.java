package org.example.exact;

import static io.sojourn.queue.QueueMeasures.WQ;

import io.sojourn.Sojourn;
import io.sojourn.distributions.Exponential;
import io.sojourn.distributions.Lognormal;
import io.sojourn.distributions.Poisson;
import io.sojourn.error.ModelException;
import io.sojourn.queue.QueueModel;

/** Solves an M/M/3 queue exactly, and asks for what only a simulation can give. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    QueueModel bank =
        QueueModel.builder()
            .arrivals(Poisson.process(0.4))
            .service(Exponential.withMean(6))
            .servers(3)
            .build();
    System.out.println("Wq = " + Sojourn.solve(bank, WQ).get(WQ));
    try {
      Sojourn.solve(bank.toBuilder().service(Lognormal.withMeanAndScv(6, 2)).build(), WQ);
    } catch (ModelException unanswered) {
      System.out.println(unanswered.getMessage());
    }
  }
}
