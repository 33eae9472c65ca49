package io.sojourn.continuoustime.arrivals;

import io.sojourn.continuoustime.pace.Pace;
import io.sojourn.continuoustime.station.Ahead;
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

  Inlet inlet() {
    return inlet;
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
      return new RenewalFeed(site.events, inlet, gaps(renewal.gap()));
    }
    return instants instanceof ArrivalProcess.Trace trace
        ? new TraceFeed(site.events, inlet, trace.times())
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
        return new ThinnedFeed(
            site.events, inlet, varying.rate(), gaps(STANDARD), keep, counter, sources);
      }
      return new PacedFeed(
          site.events,
          inlet,
          gaps(varying.gap()),
          Pace.of(varying.rate(), site.end),
          counter,
          sources);
    }
    Pace pace =
        instants instanceof ArrivalProcess.Scheduled scheduled
            ? Pace.of(scheduled.rates())
            : Pace.constant(instants.meanRate().orElseThrow());
    return new PacedFeed(site.events, inlet, gaps(STANDARD), pace, counter, sources);
  }

  private Sampler gaps(RandomVariable law) {
    if (gaps == null) {
      gaps = new Ahead(streams.sampler("arrivals", law));
    }
    return gaps;
  }
}
