package io.sojourn.experiment;

import io.sojourn.error.ModelException;
import io.sojourn.error.UnstableException;
import io.sojourn.error.Words;
import io.sojourn.model.SimulationSettings;
import io.sojourn.question.Question;
import io.sojourn.solver.DeclinedException;
import io.sojourn.solver.Inquiry;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Chooses the warm-up and length of long-run replications. Once the {@link Pilots} have settled,
 * ever longer replications follow until the precision or the cap is reached. They see more than the
 * pilots did, so they are tested for a trend too, and the search starts anew if they have one.
 */
final class LongRunPlan {
  private static final int FEWEST = 6;

  /**
   * With this correlation between the last pilot's segments, its estimates are not worth giving.
   */
  private static final double HOPELESS = 0.7;

  private static final String REMEDY = "Give `replications` and `length` for a longer run.";

  private final Rounds rounds;
  private final Span.LongRun span;
  private final Inquiry inquiry;
  private final SimulationSettings settings;

  LongRunPlan(Rounds rounds, Span.LongRun span, Inquiry inquiry) {
    this.rounds = rounds;
    this.span = span;
    this.inquiry = inquiry;
    this.settings = inquiry.problem().simulation();
  }

  /** Runs the experiment, and returns the window of its shortest replications. */
  Window run() {
    if (settings.length().isPresent()) {
      return runGivenLength(settings.length().getAsDouble());
    }
    Pilots pilots = new Pilots(rounds, span, inquiry);
    while (pilots.settle()) {
      Extension extension = new Extension(rounds, pilots, span);
      Window window = extension.run(settings.replications());
      Optional<Question> moving = extension.moving();
      if (moving.isEmpty()) {
        return window;
      }
      if (!pilots.outgrow(window)) {
        inquiry.warn(
            "`"
                + moving.get()
                + "` was still changing after the warm-up when the cap on events came, so no interval can be given. "
                + REMEDY);
        rounds.distrust();
        return window;
      }
    }
    Window window = rounds.isCancelled() ? pilots.window(pilots.segment()) : makeDo(pilots);
    if (rounds.isCancelled()) {
      inquiry.warn("The simulation had not yet found its warm-up, so no interval can be given.");
      rounds.distrust();
    }
    return window;
  }

  private Window runGivenLength(double length) {
    double warmUp =
        settings
            .warmUp()
            .orElse(length < 2 * span.grain ? 0 : span.roundUp(length / (Window.SEGMENTS + 1)));
    if (warmUp >= length) {
      throw new ModelException(
              "`warm_up` is "
                  + Words.number(warmUp)
                  + ", which leaves nothing of the `length` of "
                  + Words.number(length)
                  + ". The length includes the warm-up, so raise it.")
          .under("simulation", "warm_up");
    }
    Window window = new Window(warmUp, 0, length - warmUp, span.grain);
    Repetition.run(rounds, settings.replications(), window);
    Levels levels = rounds.levels();
    if (span.showsDriftBy(length) && levels.growsBy(2.2) && levels.quarter(3) > 100) {
      throw drift(levels, length);
    }
    if (levels.hasTrend()
        || rounds.moving(window.leastChange(span)).isPresent()
        || (warmUp < window.measured() && levels.hasLongMemory())) {
      inquiry.warn(
          "The simulation had not settled after its warm-up, so the start biases the estimates. Raise `warm_up` and `length`, or leave them out.");
    }
    return window;
  }

  /**
   * Does what can be done when the cap leaves no room for a pilot run that settles, and returns the
   * window of the estimates.
   */
  private Window makeDo(Pilots pilots) {
    Levels levels = rounds.levels();
    Window last = pilots.window(pilots.segment());
    if (span.showsDriftBy(last.meanLength()) && (pilots.wanders(levels) || levels.growsBy(1.4))) {
      throw drift(levels, last.meanLength());
    }
    boolean unsettled =
        levels.hasTrend()
            || levels.growsBy(1.4)
            || levels.correlation() > HOPELESS
            || pilots.moving(last).isPresent();
    if (levels.settlesHalfway()) {
      Window late = new Window(last.measured(), 0, last.measured(), span.grain);
      rounds.play(new Round(FEWEST, FEWEST, late, late.measured(), 1), Round.Joining.REPLACE);
      if (!rounds.levels().hasTrend() && pilots.moving(late).isEmpty()) {
        return late;
      }
    }
    if (unsettled) {
      throw new DeclinedException(
          "does not settle within its cap on events; give `replications` and `length` for a longer run");
    }
    inquiry.warn(
        "The model forgets its start so slowly that the cap on events cut the warm-up short. The estimates may be biased. "
            + REMEDY);
    return last;
  }

  private UnstableException drift(Levels levels, double length) {
    return new UnstableException(
        span.level
            + " keeps growing. In a simulation to time "
            + Words.number(length, 3)
            + " it averaged "
            + IntStream.range(0, 4)
                .mapToObj(i -> Words.number(levels.quarter(i), 3))
                .collect(Collectors.joining(", "))
            + " in the four quarters.\nLower the load, or add a `horizon` to study the growth itself.");
  }
}
