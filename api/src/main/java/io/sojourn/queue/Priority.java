package io.sojourn.queue;

import java.util.random.RandomGenerator;

/** See {@link Disciplines#PRIORITY}. */
public record Priority() implements Discipline {
  @Override
  public String name() {
    return "priority";
  }

  @Override
  public String description() {
    return "priority by class";
  }

  @Override
  public <C extends Customer> Line<C> newLine(RandomGenerator random) {
    return Lines.byClass();
  }
}
