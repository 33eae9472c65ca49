package io.sojourn.queue;

import java.util.random.RandomGenerator;

/** See {@link Disciplines#FCFS}. */
public record FirstCome() implements Discipline {
  @Override
  public String name() {
    return "fcfs";
  }

  @Override
  public String description() {
    return "first come, first served";
  }

  @Override
  public <C extends Customer> Line<C> newLine(RandomGenerator random) {
    return Lines.firstCome();
  }
}
