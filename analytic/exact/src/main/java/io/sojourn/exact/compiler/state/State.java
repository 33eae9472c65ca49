package io.sojourn.exact.compiler.state;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One state of the chain. A move changes its own copy; after that nothing does. */
public final class State {
  /** What has become of the tagged customer, or of the awaited departure. */
  public enum Fate {
    UNSEEN,
    REFUSED,
    PRESENT,
    SERVED,
    LOST
  }

  /** The phase of the time to the next arrival from a source. */
  public record Gap(int source, int phase) {
    public static final Comparator<Gap> ORDER =
        Comparator.comparingInt(Gap::source).thenComparingInt(Gap::phase);
  }

  public final Room[] rooms;

  /** One gap for each source; in a finite source, for each operating unit. */
  public Runs<Gap> gaps = Runs.empty();

  /** Whose turn it is at each round-robin choice. */
  public List<Integer> turns = List.of();

  /** The batch that is entering. It is gone before any time passes. */
  public @Nullable Batch batch;

  public Fate fate = Fate.UNSEEN;

  /** Arrivals so far, counted only while a numbered customer is awaited. */
  public int arrived;

  /** Whether arrivals are left out, because they cannot affect the tagged customer. */
  public boolean closed;

  public State(Room[] rooms) {
    this.rooms = rooms;
  }

  public State copy() {
    State copy = new State(new Room[rooms.length]);
    Arrays.setAll(copy.rooms, station -> new Room(rooms[station]));
    copy.gaps = gaps;
    copy.turns = turns;
    copy.batch = batch;
    copy.fate = fate;
    copy.arrived = arrived;
    copy.closed = closed;
    return copy;
  }

  /** Returns what has become of that which is watched. */
  public Fate fate() {
    return fate;
  }

  /** Returns this state before the next departure is seen. */
  public State unseen() {
    State copy = copy();
    copy.fate = Fate.UNSEEN;
    return copy;
  }

  /**
   * Returns the number of parts that describe this state, which is about what a move to it costs.
   */
  public int parts() {
    int parts = gaps.runCount();
    for (Room room : rooms) {
      parts += 1 + room.line.runCount() + 2 * room.busy.runCount();
    }
    return parts;
  }

  /** Returns the number at a station. */
  public int count(int station) {
    return rooms[station].count();
  }

  /** Returns the number of one type at a station. */
  public int count(int station, int type) {
    return rooms[station].sum(customer -> customer.type() == type ? 1 : 0);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof State that
        && Arrays.equals(rooms, that.rooms)
        && gaps.equals(that.gaps)
        && turns.equals(that.turns)
        && Objects.equals(batch, that.batch)
        && fate == that.fate
        && arrived == that.arrived
        && closed == that.closed;
  }

  @Override
  public int hashCode() {
    int hash =
        Runs.mix(Runs.mix(gaps.hashCode(), turns.hashCode()), Objects.hashCode(batch) + arrived);
    for (Room room : rooms) {
      hash = Runs.mix(hash, room.hashCode());
    }
    return hash + fate.hashCode();
  }
}
