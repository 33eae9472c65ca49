package io.sojourn.continuoustime.arrivals;

import io.sojourn.continuoustime.station.Account;
import io.sojourn.continuoustime.station.Job;
import io.sojourn.continuoustime.station.Lane;
import io.sojourn.continuoustime.station.Site;
import io.sojourn.random.Sampler;
import java.util.Objects;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Turns an instant of arrival into customers at a lane. */
public final class Inlet {
  public final Lane lane;
  public final @Nullable Account origin;

  final Site site;
  private final @Nullable Sampler batches;

  private @Nullable IntSupplier supply;
  private @Nullable IntSupplier stock;
  private boolean closed;
  private boolean listed;

  /** Creates an inlet. In a network, the origin counts its jobs from end to end. */
  public Inlet(Site site, Lane lane, @Nullable Sampler batches, @Nullable Account origin) {
    this.site = site;
    this.lane = lane;
    this.batches = batches;
    this.origin = origin;
  }

  /**
   * Limits the customers who can come at any moment. If that is for good, the inlet closes when
   * none is left.
   */
  public void limit(IntSupplier most, boolean forGood) {
    IntSupplier other = supply;
    supply = other == null ? most : () -> Math.min(other.getAsInt(), most.getAsInt());
    stock = forGood ? most : stock;
  }

  /** Lets nobody more arrive. */
  public void close() {
    closed = true;
  }

  public boolean isClosed() {
    return closed || (stock != null && stock.getAsInt() == 0);
  }

  /** Hears that its service times are a list, which has none for one more customer. */
  public void markListed() {
    listed = true;
  }

  public boolean isListed() {
    return listed;
  }

  public boolean feeds(Account account) {
    return account == origin || account == lane.account;
  }

  /** Lets the customers of one instant arrive. */
  public void deliver() {
    if (batches == null) {
      if (supply == null || supply.getAsInt() > 0) {
        arrive();
      }
    } else {
      lane.node.atOnce(this::deliverBatch);
    }
  }

  private void deliverBatch() {
    int size =
        (int)
            Math.min(
                Math.rint(Objects.requireNonNull(batches).next()),
                supply == null ? Integer.MAX_VALUE : supply.getAsInt());
    lane.node.expect(size);
    for (int i = 0; i < size; i++) {
      arrive();
    }
    lane.node.expect(0);
  }

  private void arrive() {
    Job job = site.newJob();
    boolean admitted = lane.offer(job);
    if (origin != null) {
      job.origin = origin;
      origin.arrive(job, admitted);
    }
    if (admitted) {
      lane.node.enter(job);
    } else {
      site.retire(job);
    }
  }
}
