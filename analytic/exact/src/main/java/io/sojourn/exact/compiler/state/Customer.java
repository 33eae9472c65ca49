package io.sojourn.exact.compiler.state;

import java.util.Comparator;

/**
 * All that the chain remembers of a customer.
 *
 * @param type its class in a queue, its stage in a network
 * @param patience the phase of its patience
 * @param first whether it found the system empty, and so gets the first service
 * @param tagged whether it is the one whose time is measured
 * @param task what it was doing when it was preempted
 * @param phase how far it had got with that
 */
public record Customer(
    int type, int patience, boolean first, boolean tagged, Task task, int phase) {
  public static final Comparator<Customer> ORDER =
      Comparator.comparingInt(Customer::type)
          .thenComparingInt(Customer::patience)
          .thenComparing(Customer::first)
          .thenComparing(Customer::tagged)
          .thenComparing(Customer::task)
          .thenComparingInt(Customer::phase);

  public static Customer of(int type) {
    return new Customer(type, 0, false, false, Task.NEW, 0);
  }

  public Customer withType(int other) {
    return new Customer(other, patience, first, tagged, task, phase);
  }

  public Customer withPatience(int other) {
    return new Customer(type, other, first, tagged, task, phase);
  }

  public Customer withProgress(Task reached, int reachedPhase) {
    return new Customer(type, patience, first, tagged, reached, reachedPhase);
  }
}
