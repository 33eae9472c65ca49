package io.sojourn.exact.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sojourn.distributions.Exponential;
import io.sojourn.model.Model;
import io.sojourn.model.Problem;
import io.sojourn.queue.QueueModel;
import io.sojourn.result.Results;
import io.sojourn.solver.Dispatcher;
import io.sojourn.solver.Options;

/** Puts questions to one method. */
final class Asking {
  private Asking() {}

  static QueueModel.Builder markovian(double arrivalRate, double serviceRate) {
    return QueueModel.builder()
        .arrivals(Exponential.withRate(arrivalRate))
        .service(Exponential.withRate(serviceRate));
  }

  static Results solve(String method, Model model, String... questions) {
    return Dispatcher.solveAskedOnly(
        Problem.of(model).ask(questions), Options.DEFAULT.withMethod(method));
  }

  static double value(String method, Model model, String question) {
    return solve(method, model, question).get(question).value();
  }

  static void assertGives(String method, Model model, String question, double expected) {
    assertThat(value(method, model, question))
        .as(question + " by " + method)
        .isCloseTo(expected, within(1e-8 * Math.abs(expected)));
  }
}
