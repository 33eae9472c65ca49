package io.sojourn.discipline.builtin;

import io.sojourn.discipline.Discipline;
import java.util.random.RandomGenerator;

/** By class, then first come, without interrupting. */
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
    return PlainLines.byClass();
  }
}
