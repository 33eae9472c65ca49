package io.sojourn.experiment;

import io.sojourn.error.UnstableException;
import io.sojourn.error.Words;
import io.sojourn.model.SimulationSettings;
import io.sojourn.result.Step;
import io.sojourn.solver.DeclinedException;
import io.sojourn.solver.Inquiry;
import java.util.List;
import java.util.OptionalInt;

/**
 * Runs a simulation until the asked values are precise enough, and answers its questions.
 *
 * <p>Independent replications are pooled in at most 64 groups, and a jackknife over the groups
 * gives each 95% interval. A single long replication is cut into batches instead. What is run
 * depends only on the seed and on what was seen, never on threads or the wall clock. Shortle et
 * al., section 9.3.4.
 */
public final class Experiment {
  /** The method that the answers name, and the name of each solver that uses an experiment. */
  public static final String METHOD = "simulation";

  private Experiment() {}

  /**
   * Answers the simulation's questions by the inquiry's settings, with warnings and worked steps.
   * If the monitor cancels, it answers with what it has.
   *
   * @throws UnstableException if the model drifts
   * @throws DeclinedException if the model settles too slowly
   */
  public static Effort run(Simulation simulation, Inquiry inquiry) {
    SimulationSettings settings = inquiry.problem().simulation();
    Rounds rounds = new Rounds(simulation, inquiry);
    boolean certain = simulation.span().equals(Span.CERTAIN);
    boolean ordered = certain || settings.replications().isPresent();
    Effort effort;
    if (simulation.span() instanceof Span.LongRun span) {
      Window window = new LongRunPlan(rounds, span, inquiry).run();
      ordered &= settings.length().isPresent();
      effort =
          new Effort(
              rounds.replications(),
              rounds.events(),
              window.warmUp(),
              window.warmUp() + window.measured(),
              rounds.answers());
    } else {
      Repetition.run(rounds, certain ? OptionalInt.of(1) : settings.replications(), null);
      effort =
          new Effort(
              rounds.replications(),
              rounds.events(),
              0,
              Double.POSITIVE_INFINITY,
              rounds.answers());
    }
    if (rounds.isCancelled()) {
      inquiry.warn("The simulation was stopped early. These are its estimates so far.");
    } else if (!certain && rounds.groups() == 1) {
      inquiry.warn("One replication gives no interval. Raise `replications`, or leave it out.");
    } else if (!ordered && rounds.shortfall() > 1) {
      inquiry.warn(capped(rounds, simulation, settings));
    }
    rounds.answers().forEach(inquiry::answer);
    String reason = rounds.isCancelled() ? "was cancelled" : "never saw anything to measure it on";
    simulation.questions().forEach(question -> inquiry.decline(question, reason));
    int groups = rounds.groups();
    inquiry.explain(
        () ->
            certain
                ? List.of(Step.of("Nothing in the model is random, so one run tells all."))
                : steps(effort, groups, settings));
    return effort;
  }

  /**
   * Returns how much to add, as a multiple of what there is. It aims well past the precision: a run
   * that stops the moment it looks precise favours calm stretches, and its interval is too narrow.
   * But it takes no leap on a rough guess.
   */
  static double growth(double shortfall) {
    return Math.min(7, 1.3 * shortfall - 1);
  }

  private static String capped(Rounds rounds, Simulation simulation, SimulationSettings settings) {
    return "The simulation reached its cap of "
        + Words.number(simulation.eventCap() / 1e6, 3)
        + " million events before a precision of "
        + Words.number(100 * settings.precision(), 3)
        + "%"
        + rounds
            .leastPrecise()
            .map(
                line ->
                    ": `"
                        + line.text()
                        + "` is "
                        + Words.number(line.answer().value(), 3)
                        + " +- "
                        + Words.number(line.answer().halfWidth(), 2))
            .orElse("")
        + ". For a longer run, give `replications`"
        + (simulation.span() instanceof Span.LongRun ? " and `length`" : "")
        + " under `simulation`.";
  }

  private static List<Step> steps(Effort effort, int groups, SimulationSettings settings) {
    String source = "Shortle et al., section 9.3.4";
    String span =
        Double.isInfinite(effort.length())
            ? "Each starts from the initial state and runs to its end."
            : "The shortest lasts "
                + Words.number(effort.length(), 4)
                + " time units, of which the first "
                + Words.number(effort.warmUp(), 4)
                + " are left out as warm-up.";
    return List.of(
        Step.of(
                "Simulate "
                    + effort.replications()
                    + " independent replication(s) from seed "
                    + settings.seed()
                    + ", "
                    + effort.events()
                    + " events in all. "
                    + span)
            .from(source),
        Step.of(
                "Pool the observations in "
                    + groups
                    + (effort.replications() == 1 ? " batches" : " groups")
                    + ", and estimate each value again with each left out in turn. The spread of these estimates x gives the 95% interval.")
            .formula(
                "half-width = t · sqrt((g - 1) / g · Σ (x - mean x)²)",
                "t = {}, g = {}",
                Intervals.jackknife(new double[groups]).criticalValue(),
                groups)
            .from(source));
  }
}
