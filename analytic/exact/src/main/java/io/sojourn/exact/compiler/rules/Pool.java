package io.sojourn.exact.compiler.rules;

import io.sojourn.exact.compiler.state.Customer;
import io.sojourn.queue.CustomerClass;
import io.sojourn.queue.QueueModel;
import io.sojourn.queue.Station;
import io.sojourn.random.ArrivalProcess;
import io.sojourn.random.RandomVariable;
import java.util.List;

/**
 * Poisson classes that wait alike in one first-come line. The class of a waiting customer is then
 * independent of all else, so it is drawn when its service starts: a line of n has one state, where
 * two classes would have 2^n.
 *
 * @param shares of each class in the arrivals; empty if the classes are not pooled
 */
public record Pool(List<Double> shares) {
  public static final Pool NONE = new Pool(List.of());

  /** Returns the pool of a queue's classes, or {@link #NONE} if they differ in the line. */
  public static Pool of(QueueModel queue) {
    List<CustomerClass> classes = queue.classes();
    Station station = queue.station();
    boolean alike =
        classes.size() > 1
            && !Desk.hasPriorities(station)
            && station.serviceBatch().isEmpty()
            && station.lots().isEmpty()
            && station.initial() == 0
            && classes.stream()
                .allMatch(
                    c ->
                        c.arrivals() instanceof ArrivalProcess.Renewal renewal
                            && renewal.gap().isExponential()
                            && samePatience(c, classes.get(0)));
    if (!alike) {
      return NONE;
    }
    double total = classes.stream().mapToDouble(c -> c.arrivals().meanRate().orElseThrow()).sum();
    return new Pool(
        classes.stream().map(c -> c.arrivals().meanRate().orElseThrow() / total).toList());
  }

  private static boolean samePatience(CustomerClass a, CustomerClass b) {
    return a.patience().equals(b.patience())
        || (a.patience().filter(RandomVariable::isExponential).isPresent()
            && b.patience().filter(RandomVariable::isExponential).isPresent()
            && a.patience().get().mean() == b.patience().get().mean());
  }

  public boolean isUsed() {
    return !shares.isEmpty();
  }

  /** Returns the type under which a class waits: if pooled, one beyond the last class. */
  public int hide(int type) {
    return isUsed() ? shares.size() : type;
  }

  Customer reveal(Move move, Customer customer) {
    return isUsed() && customer.type() == shares.size()
        ? customer.withType(move.choose(shares.stream().mapToDouble(share -> share).toArray()))
        : customer;
  }

  /** Returns the chance that a customer of a type belongs to a focus's class. */
  double share(int type, Focus focus) {
    return focus.hasType(type)
        ? 1
        : isUsed() && type == shares.size()
            ? focus.types().stream().mapToDouble(shares::get).sum()
            : 0;
  }
}
