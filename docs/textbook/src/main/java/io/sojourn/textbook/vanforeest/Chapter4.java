package io.sojourn.textbook.vanforeest;

import static io.sojourn.queue.QueueMeasures.L;
import static io.sojourn.queue.QueueMeasures.N_SEEN;

import io.sojourn.Sojourn;
import io.sojourn.distributions.Deterministic;
import io.sojourn.distributions.Poisson;
import io.sojourn.exact.Little;
import io.sojourn.question.Query;
import io.sojourn.queue.QueueModel;
import io.sojourn.textbook.Worksheet;

/** Averages over time and over arrivals agree when the arrivals are Poisson. */
public final class Chapter4 {
  private Chapter4() {}

  /** Prints the results. */
  public static void main(String[] args) {
    System.out.print(work());
  }

  static Worksheet work() {
    Worksheet sheet = new Worksheet();

    QueueModel random =
        QueueModel.builder().arrivals(Poisson.process(0.5)).service(Deterministic.of(1)).build();
    QueueModel punctual =
        QueueModel.builder().arrivals(Deterministic.of(2)).service(Deterministic.of(1)).build();
    Query foundEmpty = N_SEEN.equalTo(0);
    sheet.add(
        "Poisson arrivals who find it empty",
        Sojourn.solve(random, foundEmpty).get(foundEmpty).value());
    sheet.add(
        "punctual arrivals who find it empty",
        Sojourn.solve(punctual, foundEmpty).get(foundEmpty).value());
    sheet.add(
        "mean stay of the first, by Little's law",
        Little.meanSojourn(0.5, Sojourn.solve(random, L).get(L).value()));
    return sheet;
  }
}
