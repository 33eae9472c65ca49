package org.example.simulation;

import static io.sojourn.queue.QueueMeasures.WQ;

import io.sojourn.Sojourn;
import io.sojourn.distributions.Exponential;
import io.sojourn.distributions.Poisson;
import io.sojourn.error.ModelException;
import io.sojourn.model.Problem;
import io.sojourn.queue.QueueModel;
import io.sojourn.solver.Options;

/** Simulates an M/M/3 queue, and asks for a method that is not installed. */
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
      Sojourn.solve(Problem.of(bank, WQ), Options.DEFAULT.withMethod("birth-death"));
    } catch (ModelException unanswered) {
      System.out.println(unanswered.getMessage());
    }
  }
}
