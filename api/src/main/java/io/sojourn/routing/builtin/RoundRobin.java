package io.sojourn.routing.builtin;

import io.sojourn.routing.RoutingRule;
import java.util.random.RandomGenerator;

/** Each station in turn. */
public record RoundRobin() implements RoutingRule {
  @Override
  public String name() {
    return "round-robin";
  }

  @Override
  public String description() {
    return "routing by turns";
  }

  @Override
  public boolean splitsEvenly() {
    return true;
  }

  @Override
  public Chooser newChooser(RandomGenerator random) {
    return new Chooser() {
      private int last = -1;

      @Override
      public int choose(Candidates candidates) {
        last = (last + 1) % candidates.count();
        return last;
      }
    };
  }
}
