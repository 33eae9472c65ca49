package io.sojourn.exact.polling;

import io.sojourn.exact.declared.DeclaredSolver;
import io.sojourn.polling.PolledQueue;
import io.sojourn.polling.PollingModel;
import io.sojourn.question.Question;
import io.sojourn.queue.QueueFeature;
import io.sojourn.queue.QueueMeasures;
import io.sojourn.random.RandomVariable;
import io.sojourn.result.Figure;
import io.sojourn.result.Step;
import io.sojourn.solver.Inquiry;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns mean waits into the measures of a polling system. */
final class PollingAnswers {
  private PollingAnswers() {}

  /** Returns the mean cycle: the server switches for a share 1 - ρ of the time. */
  static double cycle(PollingModel model) {
    return model.meanSwitching() / (1 - model.load());
  }

  /**
   * Offers every mean and rate.
   *
   * @param waits the mean wait at each queue; NaN where it is not known
   * @param overall that of all customers, or NaN
   */
  static void offer(PollingModel model, double[] waits, double overall, Inquiry inquiry) {
    inquiry.explain(
        () ->
            List.of(
                Step.of(
                        "The server serves for a share ρ of the time and switches for the rest, which gives the mean cycle.")
                    .formula(
                        "C = S / (1 - ρ)",
                        "{} / (1 - {}) = {}",
                        model.meanSwitching(),
                        model.load(),
                        cycle(model))
                    .from("Bertsekas and Gallager, example 3.6")));
    offer(model, model.queues(), overall, inquiry);
    for (int i = 0; i < waits.length; i++) {
      offer(model, List.of(model.queues().get(i)), waits[i], inquiry, model.names().get(i));
    }
    if (waits.length > 1 && DoubleStream.of(waits).allMatch(Double::isFinite)) {
      inquiry.illustrate(
          () ->
              new Figure.Chart(
                  "The mean wait at each queue",
                  "Queue, in the order of the visits",
                  DeclaredSolver.timeAxis("Mean wait", inquiry),
                  List.of(
                      Figure.Series.of(
                          "Wq",
                          Figure.Style.BARS,
                          IntStream.rangeClosed(1, waits.length).asDoubleStream().toArray(),
                          waits))));
    }
  }

  private static void offer(
      PollingModel model, List<PolledQueue> queues, double wait, Inquiry inquiry, String... scope) {
    double rate = queues.stream().mapToDouble(PolledQueue::arrivalRate).sum();
    double load = queues.stream().mapToDouble(PolledQueue::load).sum();
    Map<Question, Double> values =
        Map.of(
            QueueMeasures.WQ,
            wait,
            QueueMeasures.W,
            wait + load / rate,
            QueueMeasures.LQ,
            rate * wait,
            QueueMeasures.L,
            rate * wait + load,
            QueueMeasures.UTILIZATION,
            load,
            QueueMeasures.SIZE.mean(),
            load / rate,
            PollingModel.CYCLE_TIME,
            cycle(model),
            QueueMeasures.P_BLOCK,
            0.0,
            QueueMeasures.P_ABANDON,
            0.0);
    // A general gap with an scv of 1 is only taken to be exponential.
    BiConsumer<Question, DoubleSupplier> offer =
        model.queues().stream()
                .flatMap(queue -> queue.arrivals().laws().stream())
                .anyMatch(RandomVariable::isGeneral)
            ? inquiry::offer
            : inquiry::offerByMoments;
    values.forEach(
        (question, value) -> {
          if (!value.isNaN()) {
            offer.accept(question.of(scope), () -> value);
          }
        });
    Stream.of(QueueMeasures.ARRIVAL_RATE, QueueMeasures.ENTRY_RATE, QueueMeasures.THROUGHPUT)
        .forEach(flow -> inquiry.offerByMoments(flow.of(scope), () -> rate));
    if (!model.features().contains(QueueFeature.NON_POISSON_ARRIVALS)
        && !model.features().contains(QueueFeature.BATCH_ARRIVALS)) {
      // A server that cycles is never waiting at a queue.
      offer.accept(
          QueueMeasures.P_WAIT.of(scope), () -> model.meanSwitching() > 0 ? 1 : model.load());
    }
  }
}
