package io.sojourn.continuoustime.arrivals;

import io.sojourn.random.Sampler;

/** Independent gaps. */
final class RenewalFeed extends Feed {
  private final Sampler gaps;

  RenewalFeed(Inlet inlet, Sampler gaps) {
    super(inlet);
    this.gaps = gaps;
  }

  @Override
  void start() {
    scheduleIn(gaps.next());
  }
}
