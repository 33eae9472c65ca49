package io.sojourn.discipline.builtin;

import io.sojourn.discipline.Discipline;
import java.util.random.RandomGenerator;

/** First come, first served. */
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
    return PlainLines.firstCome();
  }
}
