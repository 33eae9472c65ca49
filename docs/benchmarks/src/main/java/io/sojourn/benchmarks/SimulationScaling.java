package io.sojourn.benchmarks;

import io.sojourn.model.Problem;
import java.lang.management.ManagementFactory;
import java.util.Locale;

/**
 * How the simulator scales with threads, with the length of a run, and with the number of stations.
 * It needs an idle machine.
 */
public final class SimulationScaling {
  private static final int RUNS = 4;
  private static final double VISITS = 1.2e7;

  private SimulationScaling() {}

  /** Prints the table. */
  public static void main(String[] arguments) {
    System.out.println("| what grows | small | large | ratio | target |");
    System.out.println("| --- | --- | --- | --- | --- |");
    row("10 to 1,000 stations: ns a visit", nanosPerVisit(10), nanosPerVisit(1000), "under 3");
    row(
        "1 to 2 threads on S3: million visits/s",
        millionsPerSecond(Workload.S3, 1),
        millionsPerSecond(Workload.S3, 2),
        "at least 1.7");
    row(
        "1 to 2 threads on S1: million customers/s",
        millionsPerSecond(Workload.S1, 1),
        millionsPerSecond(Workload.S1, 2),
        "at least 1.7");
    row("a run of S4 ten times as long: MB allocated", megabytes(2e6), megabytes(2e7), "about 1");
  }

  private static void row(String what, double small, double large, String target) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %.3g | %.3g | %.2f | %s |%n",
        what,
        small,
        large,
        large / small,
        target);
  }

  /**
   * The cost of a run with next to no visits is taken off: building the network and reporting six
   * measures a station.
   */
  private static double nanosPerVisit(int stations) {
    Problem full = Workload.problem(Workload.ring(stations), VISITS / (0.8 * stations));
    Problem empty = Workload.problem(Workload.ring(stations), 100);
    double seconds = Fork.cpuSeconds(RUNS, () -> Workload.simulate(full, 1));
    return 1e9
        * (seconds - Fork.cpuSeconds(RUNS, () -> Workload.simulate(empty, 1)))
        / (VISITS - 80.0 * stations);
  }

  private static double millionsPerSecond(Workload workload, int threads) {
    double customers = VISITS * workload.target / 2;
    Problem problem = Workload.problem(workload.model, customers / workload.rate);
    return customers / 1e6 / Fork.wallSeconds(RUNS, () -> Workload.simulate(problem, threads));
  }

  /** Returns all that a run allocates, which bounds the heap that it needs. */
  private static double megabytes(double customers) {
    Problem problem = Workload.problem(Workload.S4.model, customers / Workload.S4.rate);
    Workload.simulate(problem, 1);
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    Workload.simulate(problem, 1);
    return (threads.getCurrentThreadAllocatedBytes() - before) / 1e6;
  }
}
