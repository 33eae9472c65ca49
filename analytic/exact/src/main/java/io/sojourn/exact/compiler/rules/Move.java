package io.sojourn.exact.compiler.rules;

import io.sojourn.exact.compiler.state.Customer;
import io.sojourn.exact.compiler.state.Room;
import io.sojourn.exact.compiler.state.Runs;
import io.sojourn.exact.compiler.state.State;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** One path through one transition: a private copy of the state, and what has happened to it. */
public final class Move {
  public final State state;
  public final Layout layout;
  public final Watch watch;
  final List<Tally> tallies = new ArrayList<>();
  private final Dice dice;

  Move(State from, Layout layout, Watch watch, Dice dice) {
    this.state = from.copy();
    this.layout = layout;
    this.watch = watch;
    this.dice = dice;
  }

  public Room room(Desk desk) {
    return state.rooms[desk.index];
  }

  public int choose(double... weights) {
    return dice.choose(weights);
  }

  public boolean chance(double probability) {
    return choose(probability, 1 - probability) == 0;
  }

  /** Draws one of so many equally likely outcomes. */
  public int anyOf(int count) {
    double[] weights = new double[count];
    Arrays.fill(weights, 1.0 / count);
    return choose(weights);
  }

  public void tally(Flow flow, Desk desk, int type, int customers) {
    tallies.add(new Tally(flow, desk.index, type, customers, 0, false, false));
  }

  /** Records how a stay ends, if it is that of the tagged customer. */
  public void leave(Customer customer, State.Fate fate) {
    if (customer.tagged()) {
      state.fate = fate;
    }
  }

  /**
   * Changes one item of the run that starts at a position. Where the order leaves its place open,
   * as in a line, it keeps its place, and each item of the run is as likely to be the one.
   */
  public <T> Runs<T> change(
      Runs<T> items, int position, Runs.Run<T> run, T changed, Comparator<T> order) {
    if (order.compare(run.item(), changed) != 0) {
      return items.without(position, position + 1).insert(changed, 1, order);
    }
    int place = position + anyOf(run.count());
    return items.splice(place, place + 1, changed, 1);
  }
}
