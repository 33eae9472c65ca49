package io.sojourn.continuoustime.arrivals;

import io.sojourn.continuoustime.pace.Pace;
import io.sojourn.continuoustime.station.Part;
import io.sojourn.continuoustime.station.Site;
import io.sojourn.distributions.Exponential;
import io.sojourn.experiment.Streams;
import io.sojourn.random.ArrivalProcess;
import io.sojourn.random.RandomVariable;
import io.sojourn.random.Sampler;
import java.util.function.IntSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Makes the feeds of one arrival process at one inlet. They share its random streams. */
public final class Feeds {
  private static final RandomVariable STANDARD = Exponential.withMean(1);

  private final Site site;
  private final Inlet inlet;
  private final ArrivalProcess instants;
  private final Streams streams;
  private final IntSupplier counter;
  private @Nullable Sampler gaps;
  private @Nullable RandomGenerator keep;

  /** The counter gives {@code n} for a rate. */
  public Feeds(
      Site site, Inlet inlet, ArrivalProcess process, Streams streams, IntSupplier counter) {
    this.site = site;
    this.inlet = inlet;
    this.instants = process.instants();
    this.streams = streams;
    this.counter = counter;
  }

  /** Starts the process of an endless source. */
  public void start() {
    Feed feed = single();
    if (dependsOnCount()) {
      inlet.lane.node.add(Part.onCountChange(feed::replan));
    }
    feed.start();
  }

  public Inlet inlet() {
    return inlet;
  }

  /** Returns the present rate of the instants; for a trace or other gaps, their mean rate. */
  public double rate() {
    if (instants instanceof ArrivalProcess.Varying varying) {
      return varying.rate().at(counter.getAsInt(), site.time());
    }
    if (instants instanceof ArrivalProcess.Scheduled scheduled) {
      return scheduled.rates().at(site.time());
    }
    return instants instanceof ArrivalProcess.Trace trace
        ? trace.times().size() / Math.max(1e-100, trace.times().get(trace.times().size() - 1))
        : instants.meanRate().orElseThrow();
  }

  boolean dependsOnCount() {
    return instants instanceof ArrivalProcess.Varying varying && varying.rate().dependsOnCount();
  }

  boolean isPoisson() {
    return instants.laws().stream().allMatch(RandomVariable::isExponential);
  }

  /** Returns the feed of one source. */
  Feed single() {
    if (instants instanceof ArrivalProcess.Renewal renewal) {
      return new RenewalFeed(inlet, gaps(renewal.gap()));
    }
    return instants instanceof ArrivalProcess.Trace trace
        ? new TraceFeed(inlet, trace.times())
        : merged(() -> 1);
  }

  /**
   * Returns the feed of a changing number of sources. If there can be several, the process must be
   * Poisson.
   */
  Feed merged(IntSupplier sources) {
    if (instants instanceof ArrivalProcess.Varying varying) {
      if (varying.rate().dependsOnTime() && varying.gap().isExponential()) {
        keep = keep == null ? streams.stream("thinning") : keep;
        return new ThinnedFeed(inlet, varying.rate(), gaps(STANDARD), keep, counter, sources);
      }
      return new PacedFeed(
          inlet,
          gaps(varying.gap()),
          Pace.of(varying.rate(), site.end, site.events::origin),
          counter,
          sources);
    }
    Pace pace =
        instants instanceof ArrivalProcess.Scheduled scheduled
            ? Pace.of(scheduled.rates(), site.events::origin)
            : Pace.constant(instants.meanRate().orElseThrow());
    return new PacedFeed(inlet, gaps(STANDARD), pace, counter, sources);
  }

  private Sampler gaps(RandomVariable law) {
    if (gaps == null) {
      gaps = site.ahead(streams.sampler("arrivals", law));
    }
    return gaps;
  }
}
