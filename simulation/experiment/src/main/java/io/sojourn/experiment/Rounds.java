package io.sojourn.experiment;

import io.sojourn.question.Question;
import io.sojourn.solver.Inquiry;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The observations of an experiment so far. Each round adds the same to each of some independent
 * groups, so the groups stay alike and a jackknife over them is valid.
 */
final class Rounds {
  private static final long FIRST_PILOT = 1L << 40;

  private final Simulation simulation;
  private final Inquiry inquiry;
  private final Runner runner;
  private Groups groups = new Groups();
  private Estimates estimates = Estimates.NONE;
  private List<Course> courses = List.of();
  private long events;
  private long nextReplication;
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

  /** Runs a round, and returns its events. */
  long play(Round round, Round.Joining joining) {
    boolean replaces = joining == Round.Joining.REPLACE || joining == Round.Joining.PILOT;
    long first = joining == Round.Joining.PILOT ? FIRST_PILOT : replaces ? 0 : nextReplication;
    Sampling sampling = inquiry.options().find(Sampling.class).orElse(Sampling.INDEPENDENT);
    RoundWatch watch = new RoundWatch(simulation, inquiry, round, joining, done, estimates);
    List<Outcome> outcomes =
        runner.run(
            simulation,
            round.assignments(inquiry.problem().simulation().seed(), sampling, first),
            watch);
    long played = outcomes.stream().mapToLong(outcome -> outcome.events).sum();
    events += played;
    nextReplication = first + round.replications();
    done = Math.max(done, round.doneAfter());
    courses = outcomes.stream().flatMap(outcome -> Stream.ofNullable(outcome.course)).toList();
    if (replaces && isCancelled() && (groups.size() > 0 || watch.batches().isPresent())) {
      groups = watch.batches().orElse(groups);
    } else {
      groups = replaces ? new Groups() : groups;
      for (int i = 0; i < outcomes.size(); i++) {
        for (List<Tally> sample : outcomes.get(i).samples) {
          groups.add(joining == Round.Joining.MERGE ? i : groups.size(), sample);
        }
        groups.count(outcomes.get(i).replications, outcomes.get(i).measured, round);
      }
    }
    estimates = Estimates.of(groups, simulation, inquiry);
    inquiry.options().monitor().progress(done, estimates.lines());
    return played;
  }

  /** Takes the intervals off the estimates, which come from a model that has not settled. */
  void distrust() {
    estimates = estimates.withoutIntervals(inquiry);
  }

  /**
   * Returns how many times the observations so far would bring every asked value to its precision.
   */
  double shortfall() {
    return estimates.shortfall(simulation.questions(), inquiry);
  }

  /** Returns the events that the cap still allows. */
  double budget() {
    return isCancelled() ? 0 : (double) Math.max(0, simulation.eventCap() - events);
  }

  /**
   * Returns the share of the experiment that is done after so many further events, if so many are
   * still needed.
   */
  double doneAfter(double further, double needed) {
    return Math.min(
        1, (events + further) / (events + Math.max(further, Math.min(needed, budget()))));
  }

  /** Returns the levels of the last round. */
  Levels levels() {
    return new Levels(courses.stream().map(course -> course.levels).toList());
  }

  /**
   * Returns a question whose value was still moving in the last round, by more than a share of it.
   */
  Optional<Question> moving(double least) {
    List<Question> questions = simulation.questions();
    return IntStream.range(0, questions.size())
        .filter(i -> Course.moves(courses, i, least))
        .mapToObj(questions::get)
        .findFirst();
  }

  boolean isCancelled() {
    return inquiry.options().monitor().isCancelled();
  }

  Estimates estimates() {
    return estimates;
  }

  int groups() {
    return groups.size();
  }

  long events() {
    return events;
  }

  long replications() {
    return groups.replications();
  }
}
