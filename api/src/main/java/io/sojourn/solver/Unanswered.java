package io.sojourn.solver;

import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import io.sojourn.question.Question;
import io.sojourn.result.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Words the error for a question that no solver answered. */
final class Unanswered {
  private static final String ARTIFACTS =
      "io.sojourn:sojourn-exact has the exact methods, sojourn-continuous-time simulates queues and networks, "
          + "sojourn-discrete-time simulates recursions, and sojourn-approximate has the approximations and bounds.";

  private static final int MOST_REASONS = 3;

  private Unanswered() {}

  /** The simulator handles the most, so its reason says most; next come the solvers that tried. */
  private static int relevance(Candidate<?> candidate) {
    if (candidate.solver().kind() == Kind.ESTIMATE) {
      return 0;
    }
    return candidate.fit().refusal().isEmpty() ? 1 : 2;
  }

  static ModelException error(Agenda agenda, Map<Candidate<?>, Inquiry> turns) {
    Optional<String> forced = agenda.options().method();
    List<Solver<?>> installed = new ArrayList<>();
    for (Solver<?> solver : agenda.options().plugins().all(Solver.class)) {
      if (solver.modelType().isInstance(agenda.problem().model())) {
        installed.add(solver);
      }
    }
    if (installed.isEmpty()) {
      return new ModelException(
          "no solver for this kind of model is installed. Add one: " + ARTIFACTS);
    }
    boolean complete =
        installed.stream().anyMatch(solver -> solver.kind() == Kind.ESTIMATE)
            && installed.stream().anyMatch(solver -> solver.kind() == Kind.APPROXIMATION);
    String more = complete ? "" : "\nA module that is not installed may answer: " + ARTIFACTS;
    if (forced.isPresent() && turns.isEmpty()) {
      List<String> names = installed.stream().map(Solver::name).toList();
      return new ModelException(
          "there is no method `"
              + forced.get()
              + "` for this kind of model. "
              + Words.suggestion(forced.get(), names)
              + more);
    }
    Question question = agenda.owed().get(0);
    String text = agenda.vocabulary().text(question);
    String reasons =
        turns.entrySet().stream()
            .sorted(Comparator.comparing(turn -> relevance(turn.getKey())))
            .limit(MOST_REASONS)
            .map(
                turn ->
                    "\n"
                        + turn.getKey().solver().name()
                        + " "
                        + turn.getValue().reason(question).orElse("was not asked")
                        + ".")
            .collect(Collectors.joining());
    return new ModelException(
            forced.isPresent()
                ? "the method `"
                    + forced.get()
                    + "` cannot give `"
                    + text
                    + "` for this model."
                    + reasons
                    + "\nLeave the choice of method to Sojourn, or ask for something else."
                : "no method can give `" + text + "` for this model." + reasons + more)
        .under("ask");
  }
}
