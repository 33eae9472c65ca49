package io.sojourn.continuoustime.solver;

import io.sojourn.continuoustime.observation.Meters;
import io.sojourn.continuoustime.plant.Plant;
import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import io.sojourn.events.EventList;
import io.sojourn.solver.DeclinedException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Lets a plant's events happen, and looks up now and then to see whether it should. */
final class Driver {
  private static final int BETWEEN_CHECKS = (1 << 14) - 1;

  /**
   * So many events without the clock moving, or without anybody leaving when all should, mean that
   * it never will.
   */
  private static final long ENDLESS = 20_000_000;

  private final Plant plant;
  private final EventList events;
  private final Runnable checkCancelled;
  private double lastTime = -1;
  private long firedThen;

  Driver(Plant plant, Runnable checkCancelled) {
    this.plant = plant;
    this.events = plant.site.events;
    this.checkCancelled = checkCancelled;
  }

  /** Runs to a time, with its events up to a rank. */
  void runTo(double time, int rank, @Nullable Meters meters) {
    if (meters != null && meters.watchesState()) {
      while (events.isDue(time, rank)) {
        meters.elapse(Math.min(time, events.nextTime()));
        step();
      }
      meters.elapse(time);
    } else {
      while (events.isDue(time, rank)) {
        step();
      }
    }
    events.skipTo(time);
  }

  /** Runs until the plant is over, or the condition holds. */
  void runOut(BooleanSupplier enough, @Nullable Meters meters) {
    int active = plant.site.active();
    long lastChange = events.fired();
    while (!enough.getAsBoolean() && events.nextTime() < Double.POSITIVE_INFINITY) {
      if (meters != null && meters.watchesState()) {
        meters.elapse(events.nextTime());
      }
      step();
      if (plant.site.active() != active) {
        active = plant.site.active();
        lastChange = events.fired();
      } else if (events.fired() - lastChange > ENDLESS) {
        throw new DeclinedException("waits in vain for a customer to come or go");
      }
    }
  }

  private void step() {
    events.step();
    if ((events.fired() & BETWEEN_CHECKS) == 0) {
      check();
    }
  }

  private void check() {
    checkCancelled.run();
    if (events.now() > lastTime) {
      lastTime = events.now();
      firedThen = events.fired();
    } else if (events.fired() - firedThen > ENDLESS) {
      throw new ModelException(
          "the clock stands still at time "
              + Words.number(lastTime)
              + ", as one event follows another without taking any time. Give some service a positive time.");
    }
  }
}
