package io.sojourn.continuoustime.solver;

import io.sojourn.continuoustime.observation.Meters;
import io.sojourn.continuoustime.observation.Subject;
import io.sojourn.continuoustime.observation.Tallies;
import io.sojourn.continuoustime.plant.Blueprint;
import io.sojourn.continuoustime.plant.Plant;
import io.sojourn.continuoustime.plant.Tempo;
import io.sojourn.continuoustime.recursion.NetworkRecursion;
import io.sojourn.experiment.Replication;
import io.sojourn.experiment.Run;
import io.sojourn.experiment.Simulation;
import io.sojourn.experiment.Span;
import io.sojourn.experiment.Tally;
import io.sojourn.model.Feature;
import io.sojourn.network.NetworkModel;
import io.sojourn.question.Epoch;
import io.sojourn.question.Question;
import io.sojourn.question.Vocabulary;
import io.sojourn.queue.QueueFeature;
import io.sojourn.queue.QueueMeasures;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Questions that the same replications of a plant answer. */
final class EventSimulation implements Simulation {
  /** Building a plant for a replication costs about so many events for each lane and question. */
  private static final int BUILDING = 10;

  private final Blueprint blueprint;
  private final List<Subject> subjects;
  private final List<Question> questions;

  /** The questions that have one possible answer, as the mean number in a closed network has. */
  private final Set<Question> fixed;

  private final Vocabulary vocabulary;
  private final Tempo tempo;
  private final boolean overall;
  private final double share;
  private final boolean certain;
  private final boolean recursive;
  private final boolean stable;

  /**
   * Prepares the replications.
   *
   * @param share of the cap on events
   * @param certain whether nothing in them is random
   */
  EventSimulation(Plan plan, List<Subject> subjects, double share, boolean certain) {
    this.blueprint = plan.blueprint;
    this.tempo = plan.tempo;
    this.subjects = subjects;
    this.questions = subjects.stream().map(subject -> subject.question).toList();
    this.fixed =
        subjects.stream()
            .filter(
                subject ->
                    subject.plainName().equals(QueueMeasures.N.name())
                        && blueprint.fixesNumberIn(subject.scope))
            .map(subject -> subject.question)
            .collect(Collectors.toSet());
    this.vocabulary = blueprint.model().vocabulary();
    this.overall = questions.stream().allMatch(question -> question.epoch().isOverall());
    this.share = share;
    this.certain = certain;
    this.stable = !blueprint.mayDrift();
    this.recursive =
        plan.mayRecurse(subjects)
            && blueprint.model() instanceof NetworkModel network
            && NetworkRecursion.appliesTo(network)
            && subjects.stream().allMatch(NetworkRecursion::observes);
  }

  /** Tells whether the model is a network that runs on the workload recursion. */
  boolean isRecursive() {
    return recursive;
  }

  @Override
  public List<Question> questions() {
    return questions;
  }

  @Override
  public Span span() {
    if (overall && !blueprint.isFinite()) {
      return tempo.span(!stable);
    }
    return certain ? Span.CERTAIN : Span.FINITE;
  }

  @Override
  public Tally tally(Question question) {
    return fixed.contains(question)
        ? Tally.mean(0)
        : Tallies.of(question, vocabulary, tempo.serviceTime(), certain);
  }

  /**
   * Events cost more where a rate is integrated, and for each question that is observed one by one.
   */
  @Override
  public long eventCap() {
    Set<Feature> features = blueprint.model().features();
    boolean timed = features.contains(QueueFeature.ARRIVAL_RATE_IN_T);
    boolean integrates =
        features.contains(QueueFeature.SERVICE_RATE_IN_T)
            || (timed && features.contains(QueueFeature.NON_POISSON_ARRIVALS));
    long probes =
        subjects.stream().filter(subject -> overall && subject.plainName().isEmpty()).count();
    return (long) (share * USUAL_CAP / ((integrates ? 20 : timed ? 2 : 1) + 0.1 * probes));
  }

  @Override
  public Replication start(Run run) {
    Plant plant = blueprint.build(tempo.newSite(end()), run.streams());
    if (!overall) {
      return charged(new TimedReplication(plant, subjects, run), plant);
    }
    Meters meters = new Meters(plant, run.streams(), !blueprint.isFinite());
    for (int i = 0; i < subjects.size(); i++) {
      meters.attach(subjects.get(i), run.tallies().get(i));
    }
    if (recursive && blueprint.model() instanceof NetworkModel network) {
      return whileTheClockHasDigits(new NetworkRecursion(network, plant, meters, run));
    }
    plant.start(!blueprint.isFinite());
    Replication replication =
        new OverallReplication(plant, meters, blueprint.horizon(), stable, run::checkCancelled);
    return blueprint.isFinite() ? charged(replication, plant) : replication;
  }

  /** Returns the last time that the questions are about; infinity if that is not known. */
  double end() {
    if (overall) {
      return blueprint.horizon().orElse(Double.POSITIVE_INFINITY);
    }
    return questions.stream()
        .map(Question::epoch)
        .mapToDouble(
            epoch -> epoch.type() == Epoch.Type.AT ? epoch.value() : Double.POSITIVE_INFINITY)
        .max()
        .orElseThrow();
  }

  private Replication whileTheClockHasDigits(Replication replication) {
    return new Replication() {
      @Override
      public long runTo(double time) {
        tempo.requireDigitsAt(time);
        return replication.runTo(time);
      }

      @Override
      public double levelArea() {
        return replication.levelArea();
      }
    };
  }

  private Replication charged(Replication replication, Plant plant) {
    return time ->
        replication.runTo(time) + (long) BUILDING * (plant.lanes.size() + subjects.size());
  }
}
