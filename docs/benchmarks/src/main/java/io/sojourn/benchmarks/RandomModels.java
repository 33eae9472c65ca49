package io.sojourn.benchmarks;

import io.sojourn.benchmarks.random.Stopwatch;
import io.sojourn.benchmarks.random.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Tries to break the methods with random models: {@code RandomModels [FIRST [COUNT [SECONDS]]]}.
 *
 * <p>It prints each fault with its model file, and ends with a table and, after a fault, status 1.
 * SECONDS is the processor time after which a method is cancelled. A method that goes on for two
 * seconds more is a fault, and after twenty the run ends.
 */
public final class RandomModels {
  private static final double SLOW_TO_STOP = 2;
  private static final double HUNG = 20;

  /** What the trials of one kind came to. */
  private record Sum(int models, int refused, int files, int checks, int faulty) {
    Sum plus(Sum other) {
      return new Sum(
          models + other.models,
          refused + other.refused,
          files + other.files,
          checks + other.checks,
          faulty + other.faulty);
    }
  }

  private final Stopwatch watch = new Stopwatch();
  private final Thread worker = Thread.currentThread();
  private final AtomicLong current = new AtomicLong();
  private final AtomicLong lastSlow = new AtomicLong(-1);
  private final Map<String, Sum> sums = new java.util.concurrent.ConcurrentSkipListMap<>();

  private RandomModels() {}

  /** Runs the trials. */
  public static void main(String[] arguments) {
    long first = arguments.length > 0 ? Long.parseLong(arguments[0]) : 0;
    long count = arguments.length > 1 ? Long.parseLong(arguments[1]) : 20_000;
    double allowance = arguments.length > 2 ? Double.parseDouble(arguments[2]) : 0.02;
    RandomModels run = new RandomModels();
    Runtime.getRuntime().addShutdownHook(new Thread(run::printTable));
    new java.util.Timer(true)
        .schedule(
            new java.util.TimerTask() {
              @Override
              public void run() {
                run.lookForHang();
              }
            },
            500,
            500);
    for (long number = first; number < first + count; number++) {
      run.attempt(number, allowance);
    }
    System.exit(run.sums.values().stream().anyMatch(sum -> sum.faulty() > 0) ? 1 : 0);
  }

  private void attempt(long number, double allowance) {
    current.set(number);
    Trial trial = new Trial(number, watch, allowance);
    List<String> faults = trial.run();
    boolean faulty = !faults.isEmpty() || lastSlow.get() == number;
    if (faulty) {
      faults.stream().limit(4).forEach(fault -> System.out.println("# " + number + " " + fault));
      System.out.println(trial.text());
    }
    sums.merge(
        trial.kind(),
        new Sum(
            1,
            trial.files() == 0 && !trial.refusals().isEmpty() ? 1 : 0,
            trial.files(),
            trial.checks(),
            faulty ? 1 : 0),
        Sum::plus);
  }

  private void lookForHang() {
    long number = current.get();
    double overrun = watch.overrun();
    if (overrun > SLOW_TO_STOP && lastSlow.getAndSet(number) != number) {
      System.out.println(
          "# "
              + number
              + " ignores cancelling: "
              + watch.method()
              + " at "
              + Arrays.stream(worker.getStackTrace())
                  .filter(frame -> frame.getClassName().startsWith("io.sojourn"))
                  .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                  .limit(40)
                  .toList());
    }
    if (overrun > HUNG) {
      System.out.println(new Trial(number, watch, 0).text());
      System.exit(1);
    }
  }

  private void printTable() {
    System.out.println(
        "| kind | models | refused | files answered, with twins | values checked | faulty models |");
    System.out.println("| --- | --- | --- | --- | --- | --- |");
    sums.forEach(
        (kind, sum) ->
            System.out.printf(
                Locale.ROOT,
                "| %s | %d | %d | %d | %d | %d |%n",
                kind,
                sum.models(),
                sum.refused(),
                sum.files(),
                sum.checks(),
                sum.faulty()));
    System.out.println(
        "\nThe last trial was number " + current.get() + ". Most of the time went to:");
    watch.spent().entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .limit(10)
        .forEach(
            method ->
                System.out.printf(
                    Locale.ROOT, "- %s, %.1f s%n", method.getKey(), method.getValue()));
  }
}
