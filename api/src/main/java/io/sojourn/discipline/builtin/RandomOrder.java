package io.sojourn.discipline.builtin;

import io.sojourn.discipline.Discipline;
import java.util.random.RandomGenerator;

/** Whoever waits is as likely to be next. */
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
    return PlainLines.drawn(random);
  }
}
