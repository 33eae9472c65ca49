package io.sojourn.queue;

import java.util.Comparator;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** See {@link Disciplines#LCFS_PREEMPTIVE}. */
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
    return Lines.stack();
  }

  @Override
  public Optional<Comparator<Customer>> preemption() {
    return Optional.of(Comparator.comparingDouble(Customer::arrivalTime).reversed());
  }
}
