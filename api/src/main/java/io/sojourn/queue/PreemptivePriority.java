package io.sojourn.queue;

import java.util.Comparator;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** See {@link Disciplines#PREEMPTIVE_PRIORITY}. */
public record PreemptivePriority() implements Discipline {
  @Override
  public String name() {
    return "preemptive-priority";
  }

  @Override
  public String description() {
    return "preemptive priority by class";
  }

  @Override
  public <C extends Customer> Line<C> newLine(RandomGenerator random) {
    return Lines.byClass();
  }

  @Override
  public Optional<Comparator<Customer>> preemption() {
    return Optional.of(
        Comparator.comparingInt(Customer::classIndex).thenComparingDouble(Customer::arrivalTime));
  }
}
