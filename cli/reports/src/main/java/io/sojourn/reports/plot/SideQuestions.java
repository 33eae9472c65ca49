package io.sojourn.reports.plot;

import io.sojourn.model.Problem;
import io.sojourn.question.Dimension;
import io.sojourn.question.Question;
import io.sojourn.reports.text.Amounts;
import io.sojourn.result.Answer;
import io.sojourn.result.Results;
import io.sojourn.solver.Dispatcher;
import io.sojourn.solver.Monitor;
import io.sojourn.solver.Options;
import io.sojourn.solver.Trace;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;

/**
 * Asks for the points of figures: roughly, within a time limit, and never at the cost of an error.
 */
final class SideQuestions {
  /** Every point must reach this, the rare ones too, which leaves most far more precise. */
  private static final double PRECISION = 0.2;

  /** The time that a cancelled simulation has to hand in its estimates. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  private final Problem problem;
  private final Options options;
  private final long deadline;

  SideQuestions(Problem problem, Options options, Duration patience) {
    long end = System.nanoTime() + patience.toNanos();
    this.deadline = end;
    this.problem = problem.with(problem.simulation().withPrecision(PRECISION));
    this.options =
        options
            .without(Trace.class)
            .with(
                Monitor.class,
                new Monitor() {
                  @Override
                  public boolean isCancelled() {
                    return System.nanoTime() - end > 0 || options.monitor().isCancelled();
                  }
                });
  }

  Problem problem() {
    return problem;
  }

  /** Returns all the answers or none. */
  Map<Question, Answer> ask(List<? extends Question> questions) {
    if (questions.isEmpty() || options.monitor().isCancelled()) {
      return Map.of();
    }
    FutureTask<Map<Question, Answer>> work =
        new FutureTask<>(
            () -> {
              Results results = Dispatcher.solveAskedOnly(problem.askingOnly(questions), options);
              return questions.stream()
                  .distinct()
                  .collect(Collectors.toMap(question -> question, results::get));
            });
    // A thread of its own lets us walk away from a solver that never looks at the monitor.
    Thread thread = new Thread(work, "sojourn-figures");
    thread.setDaemon(true);
    thread.start();
    try {
      return work.get(deadline - System.nanoTime() + GRACE.toNanos(), TimeUnit.NANOSECONDS);
    } catch (ExecutionException | TimeoutException unanswered) {
      return Map.of();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return Map.of();
    }
  }

  /** Asks all groups in one solve, and if that fails, each by itself. */
  Map<Question, Answer> askGroups(List<List<Question>> groups) {
    Map<Question, Answer> answers =
        new HashMap<>(ask(groups.stream().flatMap(List::stream).toList()));
    if (answers.isEmpty() && groups.size() > 1) {
      groups.forEach(group -> answers.putAll(ask(group)));
    }
    return answers;
  }

  /** Names an axis, with the unit that this sort of number has. */
  String axis(String name, Dimension dimension) {
    return new Amounts(problem.context().unit()).headed(name, dimension);
  }
}
