package io.sojourn.queue;

import java.util.random.RandomGenerator;

/** See {@link Disciplines#PS}. Its line holds only those who wait for the station to switch on. */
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
    return Lines.firstCome();
  }
}
