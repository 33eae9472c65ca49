package io.sojourn.continuoustime.observation;

import io.sojourn.continuoustime.plant.View;
import io.sojourn.continuoustime.station.Job;
import io.sojourn.continuoustime.station.Observer;
import io.sojourn.continuoustime.station.Part;
import io.sojourn.continuoustime.station.Site;
import io.sojourn.events.EventList;

/** Observers of the time from one event to another. */
final class Spells {
  private Spells() {}

  /** Takes the durations. */
  @FunctionalInterface
  interface Sink {
    void add(double duration);
  }

  /**
   * Watches the stretches from an arrival who finds nobody of a view until nobody is left. One who
   * takes the place of the last as it leaves, by a route or as it is no longer blocked, carries the
   * stretch on.
   */
  static void watchBusyPeriods(View view, Runnable onStart, Sink sink) {
    Part periods = new BusyPeriods(view, onStart, sink);
    view.nodes().forEach(node -> node.addLast(periods));
  }

  private static final class BusyPeriods implements Part {
    private final View view;
    private final EventList clock;
    private final Runnable onStart;
    private final Sink sink;
    private boolean busy;
    private double start;

    BusyPeriods(View view, Runnable onStart, Sink sink) {
      Site site = view.nodes().get(0).site;
      this.view = view;
      this.clock = site.events;
      this.onStart = onStart;
      this.sink = sink;
      site.onRewind(shift -> start -= shift);
    }

    @Override
    public void entered(Job job) {
      if (!busy && view.present() > 0) {
        busy = true;
        start = job.counted ? clock.now() : Double.NaN;
        if (job.counted) {
          onStart.run();
        }
      }
    }

    @Override
    public void settled() {
      if (busy && view.present() == 0) {
        busy = false;
        if (!Double.isNaN(start)) {
          sink.add(clock.now() - start);
        }
      }
    }
  }

  /** From one completion of service to the next. */
  static final class Departures implements Observer {
    private final EventList clock;
    private final Sink sink;
    private double last = Double.NaN;

    Departures(Site site, Sink sink) {
      site.onRewind(shift -> last -= shift);
      this.clock = site.events;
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
