package io.sojourn.continuoustime.solver;

import io.sojourn.continuoustime.observation.Meters;
import io.sojourn.continuoustime.plant.Plant;
import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import io.sojourn.events.Event;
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
  private final Event bell;
  private double lastTime = -1;
  private long firedThen;

  /** A run to a time takes in the events of that instant that come before the rank. */
  Driver(Plant plant, int rank, Runnable checkCancelled) {
    this.plant = plant;
    this.events = plant.site.events;
    this.checkCancelled = checkCancelled;
    this.bell =
        new Event(plant.site.events, rank) {
          @Override
          protected void happen() {}
        };
  }

  /** Runs to a time. */
  void runTo(double time, @Nullable Meters meters) {
    bell.scheduleAt(plant.site.readingAt(time));
    while (bell.isPending()) {
      if (meters != null && meters.watchesState()) {
        meters.elapse(events.nextTime());
        step();
      } else {
        for (int i = 0; i < BETWEEN_CHECKS && bell.isPending(); i++) {
          events.step();
        }
        check();
      }
    }
  }

  /** Runs until nothing more can happen, or the condition holds. */
  void runOut(BooleanSupplier enough, @Nullable Meters meters) {
    int active = plant.site.active();
    long lastChange = events.fired();
    while (!enough.getAsBoolean() && plant.site.hasEvents()) {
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
    if (plant.site.time() > lastTime) {
      lastTime = plant.site.time();
      firedThen = events.fired();
    } else if (events.fired() - firedThen > ENDLESS) {
      throw new ModelException(
          "the clock stands still at time "
              + Words.number(lastTime)
              + ", as one event follows another without taking any time. Give some service a positive time.");
    }
  }
}
