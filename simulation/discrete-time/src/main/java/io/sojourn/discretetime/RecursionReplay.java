package io.sojourn.discretetime;

import io.sojourn.experiment.Run;
import io.sojourn.experiment.Streams;
import io.sojourn.experiment.Tally;
import io.sojourn.model.Feature;
import io.sojourn.question.Statistic;
import io.sojourn.random.RandomVariable;
import io.sojourn.recursion.RecursionModel;
import io.sojourn.recursion.period.RecursionQuestions;
import io.sojourn.result.Kind;
import io.sojourn.result.Step;
import io.sojourn.solver.DeclinedException;
import io.sojourn.solver.Fit;
import io.sojourn.solver.Inquiry;
import io.sojourn.solver.Solver;
import io.sojourn.solver.Timing;
import java.util.List;

/**
 * Works through a recursion in which nothing is random, such as one on recorded data. One pass is
 * exact. Van Foreest, section 2.1.
 */
public final class RecursionReplay implements Solver<RecursionModel> {
  public RecursionReplay() {}

  @Override
  public String name() {
    return "replay";
  }

  @Override
  public String description() {
    return "Works through a recursion whose draws are all data.";
  }

  @Override
  public Class<RecursionModel> modelType() {
    return RecursionModel.class;
  }

  @Override
  public Kind kind() {
    return Kind.EXACT;
  }

  @Override
  public boolean handles(Feature feature) {
    return feature == Timing.AT;
  }

  @Override
  public Fit assess(RecursionModel model) {
    return model.laws().stream().allMatch(RandomVariable::isConstant)
        ? Fit.rank(Fit.CLOSED_FORM)
        : Fit.declined("needs data for every draw");
  }

  @Override
  public void solve(RecursionModel model, Inquiry inquiry) {
    List<Statistic> questions = RecursionQuestions.of(model, inquiry).finite();
    if (questions.isEmpty()) {
      throw new DeclinedException("needs a `horizon`, or data that end");
    }
    RecursionSimulation periods = new RecursionSimulation(model, questions, false);
    if (periods.length() > periods.eventCap()) {
      throw new DeclinedException("would need too long to reach period " + periods.length());
    }
    List<Tally> tallies = questions.stream().map(Tally::exact).toList();
    periods
        .start(Run.of(Streams.of(0, 0), tallies, inquiry::checkCancelled))
        .runTo(Double.POSITIVE_INFINITY);
    for (int i = 0; i < questions.size(); i++) {
      inquiry.offer(questions.get(i), tallies.get(i)::value);
    }
    inquiry.explain(
        () ->
            List.of(
                Step.of(
                        "Nothing is random, so work through the "
                            + periods.length()
                            + " periods once. Means, variances and probabilities weigh the periods equally.")
                    .from("van Foreest, section 2.1")));
    FirstPath.show(model, periods.length(), inquiry);
  }
}
