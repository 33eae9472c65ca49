package io.sojourn.benchmarks;

import io.sojourn.Sojourn;
import io.sojourn.distributions.Exponential;
import io.sojourn.error.Words;
import io.sojourn.formats.ModelFiles;
import io.sojourn.network.JobClass;
import io.sojourn.network.NetworkModel;
import io.sojourn.question.Question;
import io.sojourn.queue.Disciplines;
import io.sojourn.queue.QueueMeasures;
import io.sojourn.queue.Station;
import java.lang.management.ManagementFactory;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Mean-value analysis against a bare loop, and open networks of 10,000 stations from their files.
 * Times are the least CPU time of several rounds.
 */
public final class NetworkSpeed {
  private static final int CLASSES = 3;
  private static final int JOBS = 50;
  private static final int SERVERS = 10;
  private static final int STATIONS = 10_000;

  private NetworkSpeed() {}

  /** Prints the tables. */
  public static void main(String[] arguments) {
    NetworkModel closed = closedNetwork();
    Question first = QueueMeasures.THROUGHPUT.of("c1");
    System.out.println(
        "| 3 classes of 50 at 10 single servers | first throughput | ms |\n| --- | --- | --- |");
    print("a bare loop", 200, NetworkSpeed::bareLoop);
    print(
        "`Sojourn.solve`, with the usual measures",
        200,
        () -> Sojourn.solve(closed, first).get(first).value());
    System.out.println(
        "\n| an open network of 10,000 stations, read and solved | W | ms |\n| --- | --- | --- |");
    SplittableRandom random = new SplittableRandom(1);
    String scattered =
        openNetwork(station -> 1 + (station + 1 + random.nextInt(STATIONS - 2)) % STATIONS);
    String grid = openNetwork(station -> 1 + (station + STATIONS - 101) % STATIONS);
    print(
        "each sends jobs to the next and to a random one",
        3,
        () -> Sojourn.solve(ModelFiles.load(scattered).problem()).get(QueueMeasures.W).value());
    print(
        "each sends jobs to the next and 100 back",
        3,
        () -> Sojourn.solve(ModelFiles.load(grid).problem()).get(QueueMeasures.W).value());
  }

  private static double demand(int jobClass, int station) {
    return 0.1 + (jobClass * station % 11) / 10.0;
  }

  private static NetworkModel closedNetwork() {
    NetworkModel.Builder network = NetworkModel.builder();
    IntStream.rangeClosed(1, SERVERS)
        .forEach(
            k -> network.station("s" + k, Station.builder().discipline(Disciplines.PS).build()));
    for (int c = 1; c <= CLASSES; c++) {
      JobClass.Builder jobs = JobClass.named("c" + c).population(JOBS);
      for (int k = 1; k <= SERVERS; k++) {
        jobs.visits("s" + k, 1).service("s" + k, Exponential.withMean(demand(c, k)));
      }
      network.addClass(jobs.build());
    }
    return network.build();
  }

  private static String openNetwork(IntUnaryOperator other) {
    IntFunction<String> row =
        k ->
            "  s"
                + k
                + ": {s"
                + (k % STATIONS + 1)
                + ": 0.5, s"
                + other.applyAsInt(k)
                + ": 0.499}\n";
    return "model: network\narrivals: {s1: {rate: 0.001}}\nstations:\n"
        + lines(k -> "  s" + k + ": {servers: " + (1 + k % 3) + ", service: {mean: 1}}\n")
        + "routing:\n"
        + lines(row);
  }

  private static String lines(IntFunction<String> line) {
    return IntStream.rangeClosed(1, STATIONS).mapToObj(line).collect(Collectors.joining());
  }

  private static double bareLoop() {
    int[] strides = {1, JOBS + 1, (JOBS + 1) * (JOBS + 1)};
    double[][] demands =
        IntStream.rangeClosed(1, CLASSES)
            .mapToObj(
                c -> IntStream.rangeClosed(1, SERVERS).mapToDouble(k -> demand(c, k)).toArray())
            .toArray(double[][]::new);
    double[] queues = new double[strides[2] * (JOBS + 1) * SERVERS];
    double[] times = new double[SERVERS];
    double[] throughputs = new double[CLASSES];
    for (int point = 1; point < strides[2] * (JOBS + 1); point++) {
      for (int c = 0; c < CLASSES; c++) {
        int jobs = point / strides[c] % (JOBS + 1);
        if (jobs == 0) {
          continue;
        }
        double cycle = 0;
        for (int k = 0; k < SERVERS; k++) {
          times[k] = demands[c][k] * (1 + queues[(point - strides[c]) * SERVERS + k]);
          cycle += times[k];
        }
        throughputs[c] = jobs / cycle;
        for (int k = 0; k < SERVERS; k++) {
          queues[point * SERVERS + k] += throughputs[c] * times[k];
        }
      }
    }
    return throughputs[0];
  }

  private static void print(String name, int rounds, DoubleSupplier work) {
    long best = Long.MAX_VALUE;
    double answer = 0;
    for (int round = 0; round < rounds; round++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      answer = work.getAsDouble();
      best = Math.min(best, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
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
