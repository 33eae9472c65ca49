package io.sojourn.benchmarks;

import io.sojourn.formats.ModelFiles;
import io.sojourn.model.Problem;
import io.sojourn.model.SimulationSettings;
import io.sojourn.result.Answer;
import io.sojourn.result.Results;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How often the simulator's 95% intervals hold the exact answer. The arguments are the number of
 * seeds (400) and the precision (the default, 0.01).
 */
public final class IntervalCoverage {
  /**
   * A queue whose mean service time is 1. The exact values are by the M/M/1 and
   * Pollaczek-Khintchine formulas.
   */
  private record Case(String title, double load, String service, String question, double exact) {}

  private static final List<Case> CASES =
      List.of(
          new Case("M/M/1 at load 0.5", 0.5, "{mean: 1}", "Wq", 1),
          new Case("M/M/1 at load 0.95", 0.95, "{mean: 1}", "Wq", 19),
          new Case(
              "M/G/1 at load 0.7, lognormal of scv 4",
              0.7,
              "{distribution: lognormal, mean: 1, scv: 4}",
              "Wq",
              0.7 / 0.3 * 2.5),
          new Case(
              "M/M/1 at load 0.8",
              0.8,
              "{mean: 1}",
              "quantile(wait, 0.99)",
              Math.log(0.8 / 0.01) / 0.2));

  private IntervalCoverage() {}

  /** Prints the table. */
  public static void main(String[] arguments) {
    int seeds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 400;
    SimulationSettings settings =
        arguments.length > 1
            ? SimulationSettings.DEFAULT.withPrecision(Double.parseDouble(arguments[1]))
            : SimulationSettings.DEFAULT;
    System.out.println(
        "| model | asked | covered, of "
            + seeds
            + " seeds | mean half-width | mean error | runs with a warning |");
    System.out.println("| --- | --- | --- | --- | --- | --- |");
    for (Case each : CASES) {
      Problem problem =
          ModelFiles.load(
                  "model: queue\narrivals: {rate: " + each.load() + "}\nservice: " + each.service())
              .problem()
              .ask(each.question());
      List<Results> runs =
          IntStream.rangeClosed(1, seeds)
              .parallel()
              .mapToObj(seed -> Workload.simulate(problem.with(settings.withSeed(seed)), 1))
              .toList();
      List<Answer> answers = runs.stream().map(results -> results.get(each.question())).toList();
      System.out.printf(
          Locale.ROOT,
          "| %s | `%s` | %.1f%% | %.2f%% | %+.3f%% | %d |%n",
          each.title(),
          each.question(),
          percent(answers, answer -> answer.interval().contains(each.exact()) ? 1 : 0),
          percent(answers, answer -> answer.halfWidth() / each.exact()),
          percent(answers, answer -> answer.value() / each.exact() - 1),
          runs.stream().filter(results -> !results.warnings().isEmpty()).count());
    }
  }

  private static double percent(List<Answer> answers, ToDoubleFunction<Answer> share) {
    return 100 * answers.stream().mapToDouble(share).average().orElseThrow();
  }
}
