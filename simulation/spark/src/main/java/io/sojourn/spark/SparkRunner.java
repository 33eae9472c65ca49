package io.sojourn.spark;

import io.sojourn.Sojourn;
import io.sojourn.experiment.Assignment;
import io.sojourn.experiment.Outcome;
import io.sojourn.experiment.Runner;
import io.sojourn.experiment.Simulation;
import io.sojourn.experiment.Watch;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * Runs each round of replications as one Spark job.
 *
 * <p>A {@link Simulation} is full of compiled expressions and plugins' objects, and cannot be sent.
 * So a task solves the same model file again, with a runner that hands out the recorded outcomes of
 * the earlier rounds. Solving is deterministic, so it arrives at the same simulation as the driver
 * did, without simulating anything twice. A task keeps no state, and a retry gives the same bytes.
 */
final class SparkRunner implements Runner {
  private final JavaSparkContext spark;
  private final Shipment model;
  private final List<Broadcast<List<Reply>>> earlier = new ArrayList<>();

  SparkRunner(JavaSparkContext spark, Shipment model) {
    this.spark = spark;
    this.model = model;
  }

  @Override
  public List<Outcome> run(Simulation simulation, List<Assignment> assignments, Watch watch) {
    Task task = new Task(model, List.copyOf(earlier), simulation.questions().toString());
    int slices = Math.max(1, Math.min(assignments.size(), spark.defaultParallelism()));
    List<Reply> replies =
        List.copyOf(
            spark
                .parallelize(assignments, slices)
                .glom()
                .flatMap(own -> task.perform(own).iterator())
                .collect());
    earlier.add(spark.broadcast(replies));
    watch.advance(assignments.size());
    return replies.stream().map(Reply::outcome).toList();
  }

  /**
   * @param questions those of the driver's simulation, to tell that the replay found the same
   */
  private record Task(Shipment model, List<Broadcast<List<Reply>>> earlier, String questions)
      implements Serializable {
    List<Reply> perform(List<Assignment> own) {
      Iterator<Broadcast<List<Reply>>> rounds = earlier.iterator();
      List<Reply> replies = new ArrayList<>();
      Runner replay =
          (simulation, all, watch) -> {
            if (rounds.hasNext()) {
              return rounds.next().value().stream().map(Reply::outcome).toList();
            }
            if (simulation.questions().toString().equals(questions)) {
              own.forEach(assignment -> replies.add(Reply.to(assignment, simulation)));
            }
            throw new RoundReached();
          };
      try {
        Sojourn.solve(model.open().problem(), Shipment.options().with(Runner.class, replay));
      } catch (RoundReached reached) {
        if (replies.size() == own.size()) {
          return replies;
        }
      }
      throw new IllegalStateException(
          "an executor solves the model otherwise than the driver. Give both the same jars.");
    }
  }

  /** Leaves the solver, whose further work is the driver's. */
  private static final class RoundReached extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
