package io.sojourn.discipline.builtin;

import io.sojourn.discipline.Discipline;
import java.util.Comparator;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** By class, then first come; a newcomer interrupts the latest arrival of the lowest class. */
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
    return PlainLines.byClass();
  }

  @Override
  public Optional<Comparator<Customer>> preemption() {
    return Optional.of(
        Comparator.comparingInt(Customer::classIndex).thenComparingDouble(Customer::arrivalTime));
  }
}
