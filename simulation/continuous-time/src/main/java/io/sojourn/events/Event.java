package io.sojourn.events;

/**
 * Something that can happen again and again, such as a server's completion. It is pending at most
 * once at a time. It keeps its place in the list for good, so reuse events and do not make one for
 * each occurrence.
 */
public abstract class Event {
  private static final double UNSCHEDULED = -1;

  private final EventList list;
  final int rank;
  private int leaf = -1;
  private double time = UNSCHEDULED;

  /**
   * Creates an event that is not pending.
   *
   * @param rank from 0 to {@link EventList#LAST_RANK}. Of events whose times are equal but for
   *     rounding, the lowest rank happens first
   */
  protected Event(EventList list, int rank) {
    if (rank < 0 || rank > EventList.LAST_RANK) {
      throw new IllegalArgumentException(
          "the rank is " + rank + ". Give one from 0 to " + EventList.LAST_RANK + ".");
    }
    this.list = list;
    this.rank = rank;
  }

  /** Does what the event stands for. The clock shows its time, and it is no longer pending. */
  protected abstract void happen();

  /** Returns the time on the clock. */
  public final double now() {
    return list.now();
  }

  /**
   * Makes the event pending at a time, in place of any earlier plan. At infinity it never happens.
   */
  public final void scheduleAt(double when) {
    if (!(when >= list.now())) {
      throw new IllegalArgumentException(
          "an event cannot be scheduled at " + when + " when the clock shows " + list.now());
    }
    if (leaf < 0) {
      leaf = list.register(this);
    }
    time = when;
    list.set(leaf, EventList.key(when, rank));
  }

  /** Makes the event pending after a delay, in place of any earlier plan. */
  public final void scheduleIn(double delay) {
    scheduleAt(list.now() + delay);
  }

  /** Withdraws the event, if it is pending. */
  public final void cancel() {
    if (isPending()) {
      time = UNSCHEDULED;
      list.clear(leaf);
    }
  }

  /** Tells whether the event is scheduled. */
  public final boolean isPending() {
    return time >= 0;
  }

  /** Returns when the event will happen; negative if it is not pending. */
  public final double time() {
    return time;
  }

  final double unschedule() {
    double due = time;
    time = UNSCHEDULED;
    return due;
  }
}
