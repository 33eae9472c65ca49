package org.example.forkjoin;

import io.sojourn.error.ModelException;
import io.sojourn.error.UnstableException;
import io.sojourn.error.Words;
import io.sojourn.expression.Unit;
import io.sojourn.model.Feature;
import io.sojourn.model.Model;
import io.sojourn.question.Dimension;
import io.sojourn.question.Measure;
import io.sojourn.question.Question;
import io.sojourn.question.Vocabulary;
import io.sojourn.random.RandomVariable;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Jobs arrive as a Poisson process, and each forks into a task for each of two servers. A job
 * leaves when both tasks are done. Each server works first come, first served.
 *
 * @param service the time of one task; all are independent
 */
public record ForkJoin(double arrivalRate, RandomVariable service) implements Model {
  /** The mean number of jobs with a task left. */
  public static final Measure JOBS = Measure.named("L", "Mean number of jobs", Dimension.COUNT);

  /** The mean time from fork to join. */
  public static final Measure RESPONSE =
      Measure.named("W", "Mean response time", Dimension.DURATION);

  /** The jobs that leave per time unit. */
  public static final Measure THROUGHPUT =
      Measure.named("throughput", "Throughput", Dimension.RATE);

  /** What sets a model apart from the plainest. A solver sees it only if it says it handles it. */
  public enum Trait implements Feature {
    GENERAL_SERVICE;

    @Override
    public String description() {
      return "service that is not exponential";
    }
  }

  /** Checks the values. The key leads the error to its line in a file. */
  public ForkJoin {
    ModelException.check(
        arrivalRate > 0,
        "arrival_rate",
        () -> "`arrival_rate` is " + Words.number(arrivalRate) + ". Give a positive rate.");
  }

  /** Returns the share of time that each server is busy. */
  public double load() {
    return arrivalRate * service.mean();
  }

  @Override
  public String summary() {
    return "two-server fork-join, load " + Words.number(100 * load(), 3) + "%";
  }

  @Override
  public Set<Feature> features() {
    return service.isExponential() ? Set.of() : Set.of(Trait.GENERAL_SERVICE);
  }

  @Override
  public Vocabulary vocabulary() {
    return Vocabulary.of(List.of(JOBS, RESPONSE, THROUGHPUT), List.of());
  }

  @Override
  public List<Question> usualMeans() {
    return List.of(JOBS, RESPONSE, THROUGHPUT);
  }

  @Override
  public List<RandomVariable> laws() {
    return List.of(service);
  }

  @Override
  public void checkStable(Optional<Unit> unit) {
    if (load() >= 1) {
      throw new UnstableException(
          "each server's load is " + Words.number(load()) + ". Bring it below 1.");
    }
  }
}
