package io.sojourn.queue;

import java.util.random.RandomGenerator;

/** See {@link Disciplines#LCFS}. */
public record LastCome() implements Discipline {
  @Override
  public String name() {
    return "lcfs";
  }

  @Override
  public String description() {
    return "last come, first served";
  }

  @Override
  public <C extends Customer> Line<C> newLine(RandomGenerator random) {
    return Lines.stack();
  }
}
