package io.sojourn.experiment;

import io.sojourn.model.SimulationSettings;
import io.sojourn.question.Dimension;
import io.sojourn.question.Question;
import io.sojourn.result.Answer;
import io.sojourn.result.Result;
import io.sojourn.solver.Inquiry;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;

/**
 * What some groups say about each question, and how far that is from the precision.
 *
 * @param lines the asked expressions in these answers
 * @param stepped the quantiles that lie on an atom, whose intervals shrink by jumps
 * @param unseen see {@link Doubt}
 */
record Estimates(
    Map<Question, Answer> answers, List<Result> lines, Set<Question> stepped, double unseen) {
  static final Estimates NONE = new Estimates(Map.of(), List.of(), Set.of(), 1);

  /** A probability below this is estimated to the precision that this one would be. */
  private static final double SMALL_PROBABILITY = 0.01;

  /**
   * A half-width of one step does not tell how much is missing, so the run is taken to be half
   * done.
   */
  private static final double STEPPED_SHORTFALL = 2;

  static Estimates of(Groups groups, Simulation simulation, Inquiry inquiry) {
    Map<Question, Answer> answers = new LinkedHashMap<>();
    Set<Question> stepped = new HashSet<>();
    Span span = simulation.span();
    SimulationSettings settings = inquiry.problem().simulation();
    Doubt doubt =
        groups.doubt(span, settings.replications().isPresent() && settings.length().isPresent());
    List<Question> questions = simulation.questions();
    for (int i = 0; i < questions.size(); i++) {
      List<Tally> tallies = groups.of(i);
      if (tallies.stream().anyMatch(tally -> tally.weight() > 0)) {
        Tally first = tallies.get(0);
        Tally.Estimate estimate =
            span.equals(Span.CERTAIN)
                ? new Tally.Estimate(Answer.estimate(first.value(), 0, Experiment.METHOD), false)
                : first.estimate(tallies, doubt);
        answers.put(questions.get(i), estimate.answer());
        if (estimate.stepped()) {
          stepped.add(questions.get(i));
        }
      }
    }
    return new Estimates(answers, inquiry.preview(answers), stepped, doubt.unseen());
  }

  /** Returns the same values with infinite half-widths. */
  Estimates withoutIntervals(Inquiry inquiry) {
    Map<Question, Answer> bare = new LinkedHashMap<>(answers);
    bare.replaceAll(
        (question, answer) ->
            Answer.estimate(answer.value(), Double.POSITIVE_INFINITY, Experiment.METHOD));
    return new Estimates(bare, inquiry.preview(bare), stepped, unseen);
  }

  /**
   * Returns how many times the observations so far would bring every asked value to its precision.
   */
  double shortfall(List<Question> questions, Inquiry inquiry) {
    double precision = inquiry.problem().simulation().precision();
    List<Question> asked = questions.stream().filter(inquiry::isAsked).toList();
    if (!answers.keySet().containsAll(asked)) {
      return Double.POSITIVE_INFINITY;
    }
    DoubleStream each =
        lines.isEmpty()
            ? asked.stream()
                .map(answers::get)
                .mapToDouble(answer -> shortfall(answer, false, precision))
            : lines.stream().mapToDouble(line -> shortfall(line, precision));
    return each.max().orElse(0);
  }

  /** Returns the asked value that is furthest from a precision. */
  Optional<Result> leastPrecise(double precision) {
    return lines.stream().max(Comparator.comparingDouble(line -> shortfall(line, precision)));
  }

  private double shortfall(Result line, double precision) {
    return shortfall(line.answer(), line.dimension() == Dimension.SHARE, precision);
  }

  private double shortfall(Answer answer, boolean share, double precision) {
    if (answer.halfWidth() == 0 || !Double.isFinite(answer.value())) {
      return 0;
    }
    double size = Math.max(Math.abs(answer.value()), share ? SMALL_PROBABILITY : 0);
    double shortfall = Math.pow(answer.halfWidth() / (precision * size), 2);
    if (stepped.stream().map(answers::get).anyMatch(answer::equals)) {
      return Math.min(shortfall, STEPPED_SHORTFALL);
    }
    return answer.value() == 0 ? unseen / (precision * SMALL_PROBABILITY) : shortfall;
  }
}
