package io.sojourn.discipline.builtin;

import io.sojourn.discipline.Discipline;
import io.sojourn.discipline.Lines;
import java.util.Comparator;
import java.util.random.RandomGenerator;

/** The shortest service first, without interrupting. */
public record ShortestFirst() implements Discipline {
  @Override
  public String name() {
    return "spt";
  }

  @Override
  public String description() {
    return "shortest service first";
  }

  @Override
  public <C extends Customer> Line<C> newLine(RandomGenerator random) {
    return Lines.sorted(Comparator.comparingDouble(Customer::size));
  }
}
