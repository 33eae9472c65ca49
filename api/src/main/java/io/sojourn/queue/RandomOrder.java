package io.sojourn.queue;

import java.util.random.RandomGenerator;

/** See {@link Disciplines#RANDOM}. */
public record RandomOrder() implements Discipline {
  @Override
  public String name() {
    return "random";
  }

  @Override
  public String description() {
    return "service in random order";
  }

  @Override
  public <C extends Customer> Line<C> newLine(RandomGenerator random) {
    return Lines.drawn(random);
  }
}
