package io.sojourn.discipline.builtin;

import io.sojourn.discipline.Discipline;
import java.util.random.RandomGenerator;

/** Last come, first served, without interrupting. */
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
    return PlainLines.stack();
  }
}
