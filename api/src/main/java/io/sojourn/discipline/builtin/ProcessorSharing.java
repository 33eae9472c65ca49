package io.sojourn.discipline.builtin;

import io.sojourn.discipline.Discipline;
import java.util.random.RandomGenerator;

/** All are served at once. The line holds only those who wait for the station to switch on. */
public record ProcessorSharing() implements Discipline {
  @Override
  public String name() {
    return "ps";
  }

  @Override
  public String description() {
    return "processor sharing";
  }

  @Override
  public <C extends Customer> Line<C> newLine(RandomGenerator random) {
    return PlainLines.firstCome();
  }
}
