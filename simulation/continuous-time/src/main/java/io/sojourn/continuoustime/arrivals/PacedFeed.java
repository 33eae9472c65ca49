package io.sojourn.continuoustime.arrivals;

import io.sojourn.continuoustime.pace.Pace;
import io.sojourn.random.Sampler;
import java.util.function.IntSupplier;

/** Independent gaps on a clock that runs at a changing rate. */
final class PacedFeed extends Feed {
  private final Sampler gaps;
  private final Pace pace;
  private final IntSupplier counter;
  private final IntSupplier sources;
  private double left;
  private double since;
  private int count;
  private int copies;

  /** The rate is multiplied by the number of sources, which is right for exponential gaps only. */
  PacedFeed(Inlet inlet, Sampler gaps, Pace pace, IntSupplier counter, IntSupplier sources) {
    super(inlet);
    inlet.site.onRewind(shift -> since -= shift);
    this.gaps = gaps;
    this.pace = pace;
    this.counter = counter;
    this.sources = sources;
  }

  @Override
  void start() {
    left = gaps.next();
    plan();
  }

  @Override
  void replan() {
    if (isPending()) {
      left = copies == 0 ? left : Math.max(0, left - copies * pace.work(count, since, now()));
      plan();
    }
  }

  private void plan() {
    since = now();
    count = counter.getAsInt();
    copies = sources.getAsInt();
    scheduleAt(copies == 0 ? Double.POSITIVE_INFINITY : pace.finish(count, since, left / copies));
  }
}
