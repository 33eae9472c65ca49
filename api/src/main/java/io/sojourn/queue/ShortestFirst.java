package io.sojourn.queue;

import java.util.Comparator;
import java.util.random.RandomGenerator;

/** See {@link Disciplines#SPT}. */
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
