package io.sojourn.benchmarks;

import io.sojourn.Sojourn;
import io.sojourn.markov.ChainModel;
import io.sojourn.markov.Rule;
import io.sojourn.markov.StateVariable;
import io.sojourn.result.Results;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Times the long run of two stations in tandem at load 0.9, from its rules to the mean at each
 * station, which is 9. Run it with {@code -Xmx2g} to show that a million states fit.
 */
public final class ChainSpeed {
  private ChainSpeed() {}

  /** Prints a Markdown table. */
  public static void main(String[] arguments) {
    System.out.println(
        "| states | mean at each station | first run, CPU s | best run, CPU s | peak heap, MB | heap limit, MB |");
    System.out.println("| --- | --- | --- | --- | --- | --- |");
    measure(299, 5);
    measure(999, 1);
  }

  private static void measure(int room, int runs) {
    ChainModel tandem =
        ChainModel.continuous()
            .variable(StateVariable.between("a", 0, room))
            .variable(StateVariable.between("b", 0, room))
            .rule(Rule.at(0.9).when("a < " + room).set("a", "a + 1"))
            .rule(Rule.at(1).when("a > 0 and b < " + room).set("a", "a - 1").set("b", "b + 1"))
            .rule(Rule.at(1).when("b > 0").set("b", "b - 1"))
            .build();
    double[] seconds = new double[runs];
    String means = "";
    for (int run = 0; run < runs; run++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      Results results = Sojourn.solve(tandem, "E(a)", "E(b)");
      seconds[run] =
          (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
      means =
          String.format(
              Locale.ROOT,
              "%.10f, %.10f",
              results.get("E(a)").value(),
              results.get("E(b)").value());
    }
    System.out.printf(
        Locale.ROOT,
        "| %,d | %s | %.2f | %.2f | %d | %d |%n",
        (room + 1) * (room + 1),
        means,
        seconds[0],
        Arrays.stream(seconds).min().orElseThrow(),
        peakHeap() >> 20,
        Runtime.getRuntime().maxMemory() >> 20);
  }

  /** Adds up the peaks of the heap's pools, garbage included, which overstates the need. */
  private static long peakHeap() {
    List<MemoryPoolMXBean> pools = ManagementFactory.getMemoryPoolMXBeans();
    return pools.stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getPeakUsage().getUsed())
        .sum();
  }
}
