package io.sojourn.discipline.builtin;

import io.sojourn.discipline.Discipline;
import java.util.Comparator;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** A newcomer interrupts the earliest arrival in service. */
public record PreemptiveLastCome() implements Discipline {
  @Override
  public String name() {
    return "lcfs-preemptive";
  }

  @Override
  public String description() {
    return "last come, first served, with preemption";
  }

  @Override
  public <C extends Customer> Line<C> newLine(RandomGenerator random) {
    return PlainLines.stack();
  }

  @Override
  public Optional<Comparator<Customer>> preemption() {
    return Optional.of(Comparator.comparingDouble(Customer::arrivalTime).reversed());
  }
}
