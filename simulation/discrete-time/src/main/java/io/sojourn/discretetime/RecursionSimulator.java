package io.sojourn.discretetime;

import io.sojourn.experiment.Experiment;
import io.sojourn.model.Feature;
import io.sojourn.recursion.RecursionModel;
import io.sojourn.recursion.period.RecursionQuestions;
import io.sojourn.result.Kind;
import io.sojourn.result.Step;
import io.sojourn.solver.DeclinedException;
import io.sojourn.solver.Inquiry;
import io.sojourn.solver.Solver;
import io.sojourn.solver.Timing;
import java.util.List;

/**
 * Simulates any recursion. The period is compiled once, and then costs some nanoseconds beside its
 * draws. Each draw has a stream of its own, named after it. Van Foreest, section 2.2.
 */
public final class RecursionSimulator implements Solver<RecursionModel> {
  public RecursionSimulator() {}

  @Override
  public String name() {
    return Experiment.METHOD;
  }

  @Override
  public String description() {
    return "Simulates a recursion period by period.";
  }

  @Override
  public Class<RecursionModel> modelType() {
    return RecursionModel.class;
  }

  @Override
  public Kind kind() {
    return Kind.ESTIMATE;
  }

  @Override
  public boolean handles(Feature feature) {
    return feature == Timing.AT;
  }

  @Override
  public void solve(RecursionModel model, Inquiry inquiry) {
    RecursionQuestions questions = RecursionQuestions.of(model, inquiry);
    inquiry.explain(
        () ->
            List.of(
                Step.of(
                        "In each period draw afresh, run the steps in order, and read the names at the end.")
                    .from("van Foreest, section 2.2")));
    long length = 0;
    if (!questions.longRun().isEmpty()) {
      length =
          (long)
              Experiment.run(new RecursionSimulation(model, questions.longRun(), true), inquiry)
                  .length();
    }
    if (!questions.finite().isEmpty()) {
      RecursionSimulation finite = new RecursionSimulation(model, questions.finite(), false);
      if (finite.length() > finite.eventCap() / 8) {
        throw new DeclinedException(
            "would need too long to reach period " + finite.length() + " often enough");
      }
      Experiment.run(finite, inquiry);
      length = Math.max(length, finite.length());
    }
    FirstPath.show(model, length, inquiry);
  }
}
