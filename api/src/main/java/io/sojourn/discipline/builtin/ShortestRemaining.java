package io.sojourn.discipline.builtin;

import io.sojourn.discipline.Discipline;
import io.sojourn.discipline.Lines;
import java.util.Comparator;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** The least remaining service first, interrupting. */
public record ShortestRemaining() implements Discipline {
  private static final Comparator<Customer> ORDER = Comparator.comparingDouble(Customer::remaining);

  @Override
  public String name() {
    return "srpt";
  }

  @Override
  public String description() {
    return "shortest remaining service first";
  }

  @Override
  public <C extends Customer> Line<C> newLine(RandomGenerator random) {
    return Lines.sorted(ORDER);
  }

  @Override
  public Optional<Comparator<Customer>> preemption() {
    return Optional.of(ORDER);
  }
}
