package io.sojourn.textbook.shortle;

import static io.sojourn.queue.QueueMeasures.L;
import static io.sojourn.queue.QueueMeasures.WAIT;

import io.sojourn.Sojourn;
import io.sojourn.distributions.Exponential;
import io.sojourn.distributions.Poisson;
import io.sojourn.exact.Erlang;
import io.sojourn.queue.QueueModel;
import io.sojourn.result.Results;
import io.sojourn.textbook.Worksheet;

/** A queue as a model that answers any question, and Erlang's formulas as plain functions. */
public final class Chapter3 {
  private Chapter3() {}

  /** Prints the results. */
  public static void main(String[] args) {
    System.out.print(work());
  }

  static Worksheet work() {
    Worksheet sheet = new Worksheet();

    QueueModel salon =
        QueueModel.builder().arrivals(Poisson.process(5)).service(Exponential.withRate(6)).build();
    Results results = Sojourn.solve(salon, L, WAIT.above(0.75));
    sheet.add("customers in the salon", results.get(L).value());
    sheet.add("share who wait over 45 minutes", results.get(WAIT.above(0.75)).value());

    sheet.add("Erlang B, four lines at load 2", Erlang.lossProbability(4, 2));
    sheet.add("Erlang C, four lines at load 2", Erlang.waitProbability(4, 2));
    return sheet;
  }
}
