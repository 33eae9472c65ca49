package io.sojourn.solver;

import io.sojourn.error.ModelException;
import io.sojourn.error.UnstableException;
import io.sojourn.model.Problem;
import io.sojourn.result.Kind;
import io.sojourn.result.Result;
import io.sojourn.result.Results;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Puts each question to the best solver that can answer it: exact methods first, then simulation,
 * then approximations and bounds. A solver never sees a model with a feature that it does not
 * handle.
 */
public final class Dispatcher {
  private Dispatcher() {}

  /**
   * Answers all that is asked, and the usual measures that come with it.
   *
   * @throws ModelException if the model is unstable, or something asked has no answer
   */
  public static Results solve(Problem problem, Options options) {
    return work(new Agenda(problem, options, true));
  }

  /** Answers the problem's queries and nothing else, as a search wants at each of its points. */
  public static Results solveAskedOnly(Problem problem, Options options) {
    return work(new Agenda(problem, options, false));
  }

  static void checkStable(Agenda agenda) {
    try {
      agenda.problem().model().checkStable(agenda.problem().context().unit());
    } catch (UnstableException unstable) {
      agenda.withoutLongRun(unstable);
    }
  }

  private static Results work(Agenda agenda) {
    checkStable(agenda);
    boolean forced = agenda.options().method().isPresent();
    Map<Candidate<?>, Inquiry> turns = new LinkedHashMap<>();
    for (Candidate<?> candidate : Candidate.all(agenda)) {
      boolean cheap =
          candidate.solver().kind() == Kind.EXACT
              && (!agenda.hasAnswers() || candidate.fit().rank() >= Fit.CLOSED_FORM);
      boolean wanted = !agenda.owed().isEmpty() || (cheap && !agenda.open().isEmpty());
      if (forced || (wanted && !candidate.fit().equals(Fit.ON_REQUEST))) {
        turns.put(candidate, candidate.consult(agenda));
      }
    }
    if (!agenda.owed().isEmpty() || (forced && turns.isEmpty())) {
      throw Unanswered.error(agenda, turns);
    }
    Results results = agenda.results();
    for (Result line : results.lines()) {
      if (Double.isNaN(line.answer().value())) {
        throw new ModelException(
                "`"
                    + line.text()
                    + "` has no value: it comes to 0 / 0 or the like. Ask for its parts one by one.")
            .under("ask");
      }
    }
    return results;
  }
}
