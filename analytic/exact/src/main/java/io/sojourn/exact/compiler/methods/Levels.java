package io.sojourn.exact.compiler.methods;

import io.sojourn.exact.compiler.rules.Desk;
import io.sojourn.exact.compiler.rules.Extent;
import io.sojourn.exact.compiler.rules.Layout;
import io.sojourn.exact.compiler.state.Customer;
import io.sojourn.exact.compiler.state.Room;
import io.sojourn.exact.compiler.state.State;
import io.sojourn.solver.DeclinedException;
import java.util.List;
import java.util.Set;

/**
 * Splits a state into a level and a phase, where one station's line can grow without end and all in
 * it are alike. The phase is the state without those customers.
 */
public final class Levels {
  private final Desk desk;
  private final Customer plain;
  private final int repeatsFrom;

  private Levels(Desk desk, Customer plain, int repeatsFrom) {
    this.desk = desk;
    this.plain = plain;
    this.repeatsFrom = repeatsFrom;
  }

  /** Returns the levels of a layout, or declines if they do not repeat. */
  public static Levels of(Layout layout) {
    Extent extent = layout.extent();
    List<Desk> endless =
        layout.desks().stream()
            .filter(desk -> extent.most().get(desk.index) == Extent.ENDLESS)
            .toList();
    if (endless.size() != 1) {
      throw new DeclinedException("needs exactly one queue that can grow without end");
    }
    Desk desk = endless.get(0);
    int steadyFrom = extent.steadyFrom().get(desk.index);
    if (layout.changesWithTime() || steadyFrom == Extent.ENDLESS) {
      throw new DeclinedException(
          "needs rates that change neither with time nor with the length of a long queue");
    }
    Set<Integer> types = desk.serving.services().keySet();
    if (types.size() > 1 && !layout.pool().isUsed()) {
      throw new DeclinedException("needs a line in which all are alike");
    }
    return new Levels(
        desk,
        Customer.of(layout.pool().hide(types.iterator().next())),
        steadyFrom / desk.lotSize + 1);
  }

  /** Returns the station whose line is the level. */
  public int station() {
    return desk.index;
  }

  /** Returns the level from which the rules repeat. */
  public int repeatsFrom() {
    return repeatsFrom;
  }

  /** Returns the number at the station, in whole lots. */
  public int level(State state) {
    return state.count(desk.index) / desk.lotSize;
  }

  /** Returns a state without the end of its line. A first lot or customer with a mark stays. */
  public State phase(State state) {
    State phase = state.copy();
    Room room = phase.rooms[desk.index];
    room.line =
        room.line.without(
            !room.line.isEmpty() && !room.line.first().equals(plain) ? desk.lotSize : 0,
            Integer.MAX_VALUE);
    return phase;
  }

  /** Returns the state with a level and a phase. */
  public State join(int level, State phase) {
    State state = phase.copy();
    Room room = state.rooms[desk.index];
    room.line = room.line.append(plain, (level - level(phase)) * desk.lotSize);
    return state;
  }
}
