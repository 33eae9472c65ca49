package io.sojourn.continuoustime.observation;

import io.sojourn.continuoustime.plant.View;
import io.sojourn.continuoustime.station.Job;
import io.sojourn.continuoustime.station.Observer;
import io.sojourn.events.EventList;

/** Observers of the time from one event to another. */
final class Spells {
  private Spells() {}

  /** Takes the durations. */
  @FunctionalInterface
  interface Sink {
    void add(double duration);
  }

  /** From an arrival who finds nobody of the view until nobody is left. */
  static final class BusyPeriods implements Observer {
    private final View view;
    private final EventList clock;
    private final Sink sink;
    private double start = Double.NaN;

    BusyPeriods(View view, EventList clock, Sink sink) {
      this.view = view;
      this.clock = clock;
      this.sink = sink;
    }

    @Override
    public void arrived(Job job, boolean admitted) {
      if (admitted && view.present() == 0) {
        start = clock.now();
      }
    }

    @Override
    public void left(Job job) {
      if (view.present() == 0 && !Double.isNaN(start)) {
        sink.add(clock.now() - start);
      }
    }
  }

  /** From one completion of service to the next. */
  static final class Departures implements Observer {
    private final EventList clock;
    private final Sink sink;
    private double last = Double.NaN;

    Departures(EventList clock, Sink sink) {
      this.clock = clock;
      this.sink = sink;
    }

    @Override
    public void left(Job job) {
      if (job.served) {
        if (!Double.isNaN(last)) {
          sink.add(clock.now() - last);
        }
        last = clock.now();
      }
    }
  }
}
