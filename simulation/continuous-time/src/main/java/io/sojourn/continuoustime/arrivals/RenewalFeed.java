package io.sojourn.continuoustime.arrivals;

import io.sojourn.events.EventList;
import io.sojourn.random.Sampler;

/** Independent gaps. */
final class RenewalFeed extends Feed {
  private final Sampler gaps;

  RenewalFeed(EventList events, Inlet inlet, Sampler gaps) {
    super(events, inlet);
    this.gaps = gaps;
  }

  @Override
  void start() {
    scheduleIn(gaps.next());
  }
}
