package io.sojourn.benchmarks;

import io.sojourn.Sojourn;
import io.sojourn.distributions.Exponential;
import io.sojourn.error.Words;
import io.sojourn.optimization.staffing.Shift;
import io.sojourn.optimization.staffing.StaffingModel;
import io.sojourn.question.Query;
import io.sojourn.queue.Station;
import io.sojourn.result.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A year of quarter hours staffed, and a day of them covered with shifts. Each is timed once, from
 * a cold start.
 */
public final class StaffingSpeed {
  private static final int DAY = 96;
  private static final Query TARGET = Query.of("service_level(1/3) >= 0.8");

  private StaffingSpeed() {}

  /** Prints the table. */
  public static void main(String[] arguments) {
    Station patient = Station.builder().service(Exponential.withMean(3)).build();
    Station impatient =
        Station.builder().station(patient).patience(Exponential.withMean(2)).build();
    System.out.println("| staffing | result | s |\n| --- | --- | --- |");
    print(
        "35,040 different volumes",
        StaffingModel.of(15, volumes(365 * DAY), patient, TARGET),
        "servers[50]");
    print(
        "the same, with patience",
        StaffingModel.of(15, volumes(365 * DAY), impatient, TARGET),
        "servers[50]");
    List<Shift> shifts = new ArrayList<>();
    for (int[] parts :
        new int[][] {
          {16, 2, 16},
          {14, 2, 18},
          {18, 2, 14},
          {16, 4, 16},
          {12, 1, 12},
          {10, 2, 14},
          {20, 2, 20},
          {16, 0, 0},
          {20, 0, 0},
          {12, 0, 0}
        }) {
      String pattern = "+".repeat(parts[0]) + "-".repeat(parts[1]) + "+".repeat(parts[2]);
      shifts.add(Shift.of(pattern, pattern, 20 + 5 * (parts[0] + parts[2])));
    }
    print(
        "96 intervals, 10 shift patterns",
        StaffingModel.of(15, volumes(DAY), patient, TARGET).withShrinkage(0.25).withShifts(shifts),
        "cost");
  }

  private static double[] volumes(int intervals) {
    SplittableRandom random = new SplittableRandom(1);
    return IntStream.range(0, intervals)
        .mapToDouble(
            k ->
                (30 + 900 * Math.pow(Math.sin(Math.PI * k / DAY), 4))
                    * random.nextDouble(0.85, 1.15))
        .toArray();
  }

  private static void print(String name, StaffingModel model, String shown) {
    long start = System.nanoTime();
    Results results = Sojourn.solve(model);
    double seconds = (System.nanoTime() - start) / 1e9;
    System.out.println(
        "| "
            + name
            + " | `"
            + shown
            + "` "
            + results.get(shown)
            + " "
            + String.join(" ", results.warnings())
            + "| "
            + Words.number(seconds, 2)
            + " |");
  }
}
