package io.sojourn.benchmarks;

import io.sojourn.Sojourn;
import io.sojourn.distributions.Exponential;
import io.sojourn.distributions.Poisson;
import io.sojourn.error.Words;
import io.sojourn.exact.Erlang;
import io.sojourn.queue.QueueMeasures;
import io.sojourn.queue.QueueModel;
import java.util.function.DoubleSupplier;

/** Erlang C for a million servers, against the usual recursion over every server. */
public final class ErlangSpeed {
  private static final int SERVERS = 1_000_000;
  private static final double LOAD = 999_000;

  private ErlangSpeed() {}

  /** Prints the table. */
  public static void main(String[] arguments) {
    QueueModel queue =
        QueueModel.builder()
            .arrivals(Poisson.process(LOAD))
            .service(Exponential.withMean(1))
            .servers(SERVERS)
            .build();
    System.out.println("| Erlang C, a million servers | answer | ms |\n| --- | --- | --- |");
    print("a bare loop", ErlangSpeed::bareLoop);
    print("`Erlang.waitProbability`", () -> Erlang.waitProbability(SERVERS, LOAD));
    print(
        "`Sojourn.solve`, with the usual measures",
        () -> Sojourn.solve(queue, QueueMeasures.P_WAIT).get(QueueMeasures.P_WAIT).value());
  }

  private static double bareLoop() {
    double inverse = 1;
    for (int servers = 1; servers <= SERVERS; servers++) {
      inverse = 1 + inverse * (servers / LOAD);
    }
    return SERVERS / ((SERVERS - LOAD) * inverse + LOAD);
  }

  private static void print(String name, DoubleSupplier work) {
    long best = Long.MAX_VALUE;
    double answer = 0;
    for (int round = 0; round < 200; round++) {
      long start = System.nanoTime();
      answer = work.getAsDouble();
      best = Math.min(best, System.nanoTime() - start);
    }
    System.out.println(
        "| "
            + name
            + " | "
            + Words.number(answer, 12)
            + " | "
            + Words.number(best / 1e6, 2)
            + " |");
  }
}
