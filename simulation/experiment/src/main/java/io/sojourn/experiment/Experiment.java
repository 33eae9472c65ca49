package io.sojourn.experiment;

import io.sojourn.error.Words;
import io.sojourn.model.SimulationSettings;
import io.sojourn.result.Step;
import io.sojourn.solver.Inquiry;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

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
   * @throws io.sojourn.error.UnstableException if the model drifts
   * @throws io.sojourn.solver.DeclinedException if the model settles too slowly
   */
  public static Effort run(Simulation simulation, Inquiry inquiry) {
    SimulationSettings settings = inquiry.problem().simulation();
    Rounds rounds = new Rounds(simulation, inquiry);
    boolean certain = simulation.span().equals(Span.CERTAIN);
    Window window = null;
    if (simulation.span() instanceof Span.LongRun span) {
      window = new LongRunPlan(rounds, span, inquiry).run();
    } else {
      Repetition.run(rounds, certain ? OptionalInt.of(1) : settings.replications(), null);
    }
    boolean ordered =
        certain
            || (settings.replications().isPresent()
                && (window == null || settings.length().isPresent()));
    if (rounds.isCancelled()) {
      inquiry.warn("The simulation was stopped early. These are its estimates so far.");
    } else if (!certain && rounds.groups() == 1) {
      inquiry.warn("One replication gives no interval. Raise `replications`, or leave it out.");
    } else if (!ordered && rounds.shortfall() > 1) {
      inquiry.warn(capped(rounds.estimates(), simulation, settings.precision()));
    }
    rounds.estimates().answers().forEach(inquiry::answer);
    String reason = rounds.isCancelled() ? "was cancelled" : "never saw anything to measure it on";
    simulation.questions().forEach(question -> inquiry.decline(question, reason));
    Working working =
        new Working(
            rounds.replications(), rounds.groups(), rounds.events(), settings.seed(), window);
    inquiry.explain(
        () ->
            certain
                ? List.of(Step.of("Nothing in the model is random, so one run tells all."))
                : working.steps());
    return new Effort(
        window == null ? Double.POSITIVE_INFINITY : window.length(), rounds.estimates().answers());
  }

  private static String capped(Estimates estimates, Simulation simulation, double precision) {
    return "The simulation reached its cap of "
        + Words.number(simulation.eventCap() / 1e6, 3)
        + " million events before a precision of "
        + Words.number(100 * precision, 3)
        + "%"
        + estimates
            .leastPrecise(precision)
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

  /** What was run, without the observations, which the answers must not hold on to. */
  private record Working(
      long replications, int groups, long events, long seed, @Nullable Window shortest) {
    List<Step> steps() {
      String source = "Shortle et al., section 9.3.4";
      String span =
          shortest == null
              ? "Each starts from the initial state and runs to its end."
              : "The shortest lasts "
                  + Words.number(shortest.length(), 4)
                  + " time units, of which the first "
                  + Words.number(shortest.warmUp(), 4)
                  + " are left out as warm-up.";
      return List.of(
          Step.of(
                  "Simulate "
                      + replications
                      + (replications == 1 ? " replication" : " independent replications")
                      + " from seed "
                      + seed
                      + ", "
                      + events
                      + " events in all. "
                      + span)
              .from(source),
          Step.of(
                  "Pool the observations in "
                      + groups
                      + (replications == 1 ? " batches" : " groups")
                      + ", and estimate each value again with each left out in turn. The spread of these estimates x gives the 95% interval.")
              .formula(
                  "half-width = t · sqrt((g - 1) / g · Σ (x - mean x)²)",
                  "t = {}, g = {}",
                  Intervals.criticalValue(groups),
                  groups)
              .from(source));
    }
  }
}
