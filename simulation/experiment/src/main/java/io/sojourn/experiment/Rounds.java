package io.sojourn.experiment;

import io.sojourn.question.Dimension;
import io.sojourn.question.Question;
import io.sojourn.result.Answer;
import io.sojourn.result.Result;
import io.sojourn.solver.Inquiry;
import io.sojourn.solver.Monitor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The observations of an experiment so far. Each round adds the same to each of some independent
 * groups, so the groups stay alike and a jackknife over them is valid.
 */
final class Rounds {
  static final int GROUPS = 64;

  /** A probability below this is estimated to the precision that this one would be. */
  private static final double SMALL_PROBABILITY = 0.01;

  private static final long FIRST_PILOT = 1L << 40;

  private final Simulation simulation;
  private final Inquiry inquiry;
  private final Runner runner;
  private final List<List<Tally>> groups = new ArrayList<>();
  private Map<Question, Answer> answers = Map.of();
  private List<Result> preview = List.of();
  private Levels levels = new Levels(List.of());
  private long events;
  private long replications;
  private long nextReplication;
  private double looks;
  private double done;

  Rounds(Simulation simulation, Inquiry inquiry) {
    this.simulation = simulation;
    this.inquiry = inquiry;
    this.runner =
        inquiry
            .options()
            .find(Runner.class)
            .orElseGet(() -> Runner.local(inquiry.options().threads()));
  }

  /**
   * One round.
   *
   * @param replications shared out among the groups
   * @param look the measured time that counts as one independent observation
   * @param doneAfter the share of the experiment that will then be done, as far as that is known
   */
  record Round(
      int groups, long replications, @Nullable Window window, double look, double doneAfter) {}

  /** How a round's groups join those before. */
  enum Joining {
    /** They are added to them, one to one. */
    MERGE,
    /** They stand beside them. */
    APPEND,
    /** They take their place. */
    REPLACE,
    /**
     * They take their place, on random numbers of their own: a pilot that is picked for looking
     * calm must not live on in the estimates.
     */
    PILOT
  }

  /** Runs a round, and returns its events. */
  long play(Round round, Joining joining) {
    long before = events;
    boolean replaces = joining == Joining.REPLACE || joining == Joining.PILOT;
    long first = joining == Joining.PILOT ? FIRST_PILOT : replaces ? 0 : nextReplication;
    List<Outcome> outcomes = runner.run(simulation, assignments(round, first), watch(round));
    nextReplication = first + round.replications();
    done = Math.max(done, round.doneAfter());
    if (isCancelled() && replaces && !groups.isEmpty()) {
      return 0;
    }
    if (replaces) {
      groups.clear();
      replications = 0;
      looks = 0;
    }
    for (int i = 0; i < outcomes.size(); i++) {
      take(outcomes.get(i), joining == Joining.MERGE ? i : -1, round);
    }
    levels = new Levels(outcomes.stream().flatMap(outcome -> outcome.levels.stream()).toList());
    estimate();
    inquiry.options().monitor().progress(done, preview);
    return events - before;
  }

  /**
   * Returns how many times the observations so far would bring every asked value to its precision.
   */
  double shortfall() {
    boolean unobserved =
        simulation.questions().stream()
            .anyMatch(question -> inquiry.isAsked(question) && !answers.containsKey(question));
    DoubleStream each =
        preview.isEmpty()
            ? answers.entrySet().stream()
                .filter(entry -> inquiry.isAsked(entry.getKey()))
                .mapToDouble(entry -> shortfall(entry.getValue(), false))
            : preview.stream().mapToDouble(this::shortfall);
    return unobserved ? Double.POSITIVE_INFINITY : each.max().orElse(0);
  }

  /** Returns the asked value that is furthest from its precision. */
  Optional<Result> leastPrecise() {
    return preview.stream().max(Comparator.comparingDouble(this::shortfall));
  }

  /** Returns the events that the cap still allows. */
  double budget() {
    return isCancelled() ? 0 : Math.max(0, simulation.eventCap() - events);
  }

  /**
   * Returns the share of the experiment that is done after so many further events, if so many are
   * still needed.
   */
  double doneAfter(double further, double needed) {
    return Math.min(
        1, (events + further) / (events + Math.max(further, Math.min(needed, budget()))));
  }

  boolean isCancelled() {
    return inquiry.options().monitor().isCancelled();
  }

  Map<Question, Answer> answers() {
    return answers;
  }

  Levels levels() {
    return levels;
  }

  int groups() {
    return groups.size();
  }

  long events() {
    return events;
  }

  long replications() {
    return replications;
  }

  private double shortfall(Result line) {
    return shortfall(line.answer(), line.dimension() == Dimension.SHARE);
  }

  private double shortfall(Answer answer, boolean share) {
    double precision = inquiry.problem().simulation().precision();
    if (answer.halfWidth() == 0 || !Double.isFinite(answer.value())) {
      return 0;
    }
    if (answer.value() == 0) {
      return Intervals.UNSEEN / looks / (precision * SMALL_PROBABILITY);
    }
    double size = Math.max(Math.abs(answer.value()), share ? SMALL_PROBABILITY : 0);
    return Math.pow(answer.halfWidth() / (precision * size), 2);
  }

  private List<Assignment> assignments(Round round, long first) {
    List<Assignment> assignments = new ArrayList<>();
    long seed = inquiry.problem().simulation().seed();
    Sampling sampling = inquiry.options().find(Sampling.class).orElse(Sampling.INDEPENDENT);
    for (int i = 0; i < round.groups(); i++) {
      long from = round.replications() * i / round.groups();
      long to = round.replications() * (i + 1) / round.groups();
      assignments.add(
          new Assignment(
              seed, sampling, first + from, to - from, round.window(), round.groups() == 1));
    }
    return assignments;
  }

  private Watch watch(Round round) {
    DoubleAdder finished = new DoubleAdder();
    Monitor monitor = inquiry.options().monitor();
    return new Watch() {
      @Override
      public void advance(double share) {
        finished.add(share / round.groups());
        monitor.progress(
            done + Math.max(0, round.doneAfter() - done) * Math.min(1, finished.sum()), preview);
      }

      @Override
      public boolean isCancelled() {
        return monitor.isCancelled();
      }
    };
  }

  private void take(Outcome outcome, int group, Round round) {
    events += outcome.events;
    if (outcome.samples.isEmpty()) {
      return;
    }
    replications += Math.max(1, outcome.replications);
    looks += round.window() == null ? outcome.replications : outcome.measured / round.look();
    if (group >= 0) {
      Tally.mergeAll(groups.get(group), outcome.samples.get(0));
    } else {
      groups.addAll(outcome.samples);
    }
  }

  private void estimate() {
    Map<Question, Answer> found = new LinkedHashMap<>();
    List<Question> questions = simulation.questions();
    for (int i = 0; i < questions.size(); i++) {
      int index = i;
      List<Tally> tallies = groups.stream().map(group -> group.get(index)).toList();
      if (tallies.stream().anyMatch(tally -> tally.weight() > 0)) {
        Tally first = tallies.get(0);
        found.put(
            questions.get(i),
            simulation.span().equals(Span.CERTAIN)
                ? Answer.estimate(first.value(), 0, Experiment.METHOD)
                : first.estimate(tallies, looks));
      }
    }
    answers = found;
    preview = inquiry.preview(found);
  }
}
