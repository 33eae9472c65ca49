package io.sojourn.continuoustime.plant;

import io.sojourn.continuoustime.pace.Pace;
import io.sojourn.continuoustime.station.Account;
import io.sojourn.continuoustime.station.Lane;
import io.sojourn.continuoustime.station.Node;
import io.sojourn.continuoustime.station.Observer;
import io.sojourn.queue.Servers;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * The part of a plant that a question's square brackets name.
 *
 * @param places where its customers are, for the state
 * @param customers the same for a station; for a whole network, the accounts of whole jobs
 * @param serverTime the time that its servers are on duty between two instants, or their number at
 *     one instant
 * @param hasLaws false if the customers' accounts give means only
 */
public record View(
    List<Account> places,
    List<Account> customers,
    List<Node> nodes,
    DoubleBinaryOperator serverTime,
    boolean hasLaws) {
  /** Returns the view of some lanes at one node. */
  static View of(List<Lane> lanes, Node node, Servers servers) {
    List<Account> accounts = lanes.stream().map(lane -> lane.account).toList();
    return new View(
        accounts, accounts, List.of(node), (from, to) -> serverTime(servers, from, to), true);
  }

  public int present() {
    int total = 0;
    for (int i = 0; i < places.size(); i++) {
      total += places.get(i).present;
    }
    return total;
  }

  /** Returns the number waiting. Under processor sharing each class has a fraction of it. */
  public double queued() {
    double total = overPlaces(account -> account.queued);
    return Math.abs(total - Math.rint(total)) < 1e-7 ? Math.rint(total) : total;
  }

  public double overPlaces(ToDoubleFunction<Account> value) {
    return sum(places, value);
  }

  public double overCustomers(ToDoubleFunction<Account> value) {
    return sum(customers, value);
  }

  public void observe(Observer observer) {
    customers.forEach(account -> account.observe(observer));
  }

  private static double sum(List<Account> accounts, ToDoubleFunction<Account> value) {
    double total = 0;
    for (int i = 0; i < accounts.size(); i++) {
      total += value.applyAsDouble(accounts.get(i));
    }
    return total;
  }

  private static double serverTime(Servers servers, double from, double to) {
    if (servers instanceof Servers.Scheduled scheduled) {
      return from == to
          ? scheduled.counts().at(to)
          : Pace.of(scheduled.counts(), () -> 0).work(0, from, to);
    }
    return (servers instanceof Servers.Unlimited ? Double.POSITIVE_INFINITY : servers.most())
        * (from == to ? 1 : to - from);
  }
}
