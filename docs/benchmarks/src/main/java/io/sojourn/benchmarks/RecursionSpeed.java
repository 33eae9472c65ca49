package io.sojourn.benchmarks;

import io.sojourn.Sojourn;
import io.sojourn.distributions.Poisson;
import io.sojourn.distributions.Uniform;
import io.sojourn.experiment.Streams;
import io.sojourn.model.Problem;
import io.sojourn.model.SimulationSettings;
import io.sojourn.random.RandomVariable;
import io.sojourn.random.Sampler;
import io.sojourn.recursion.RecursionModel;
import io.sojourn.solver.Options;
import java.lang.management.ManagementFactory;
import java.util.Locale;

/**
 * Times a recursion of three steps, as users run it, against a hand-written loop that takes the
 * same draws and sums the same three means.
 */
public final class RecursionSpeed {
  private static final int PERIODS = 20_000_000;
  private static final int RUNS = 4;

  private RecursionSpeed() {}

  /** Prints a Markdown table. */
  public static void main(String[] arguments) {
    System.out.println(
        "| arrivals | E(L), Sojourn | E(L), by hand | Sojourn, ns a period | by hand, ns a period | ratio |");
    System.out.println("| --- | --- | --- | --- | --- | --- |");
    compare(Poisson.withMean(11.8));
    compare(Uniform.between(6, 17.6));
  }

  private static void compare(RandomVariable arrivals) {
    RecursionModel model =
        RecursionModel.builder()
            .state("L", 0)
            .draw("a", arrivals)
            .step("c = 12 + (L >= 24) - (L <= 12)")
            .step("d = min(L + a, c)")
            .step("L = L + a - d")
            .build();
    Problem problem =
        Problem.of(model)
            .with(
                SimulationSettings.DEFAULT
                    .withReplications(2)
                    .withWarmUp(0)
                    .withLength(PERIODS / 2.0));
    Options options = Options.DEFAULT.withMethod("simulation").withThreads(1);
    double[] means = new double[2];
    double compiled =
        nanosPerPeriod(() -> means[0] = Sojourn.solve(problem, options).get("E(L)").value());
    double byHand =
        nanosPerPeriod(() -> means[1] = byHand(Streams.of(1, 0).sampler("a", arrivals))[0]);
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f | %.2f | %.1f | %.1f | %.2f |%n",
        arrivals,
        means[0],
        means[1],
        compiled,
        byHand,
        compiled / byHand);
  }

  private static double[] byHand(Sampler arrivals) {
    double queue = 0;
    double queues = 0;
    double capacities = 0;
    double departures = 0;
    for (int period = 0; period < PERIODS; period++) {
      double capacity = 12 + (queue >= 24 ? 1 : 0) - (queue <= 12 ? 1 : 0);
      double present = queue + arrivals.next();
      double served = Math.min(present, capacity);
      queue = present - served;
      queues += queue;
      capacities += capacity;
      departures += served;
    }
    return new double[] {queues / PERIODS, capacities / PERIODS, departures / PERIODS};
  }

  private static double nanosPerPeriod(Runnable work) {
    long best = Long.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      work.run();
      best = Math.min(best, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
    }
    return (double) best / PERIODS;
  }
}
