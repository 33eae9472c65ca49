package io.sojourn.exact.compiler.passage;

import io.sojourn.exact.compiler.state.State;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers states as they are met, since the chain library knows states as arrays of integers. */
public final class Numbering {
  private final Map<State, Integer> numbers = new HashMap<>();
  private final List<State> states = new ArrayList<>();

  public int of(State state) {
    return numbers.computeIfAbsent(
        state,
        fresh -> {
          states.add(fresh);
          return states.size() - 1;
        });
  }

  public State state(int number) {
    return states.get(number);
  }

  public int size() {
    return states.size();
  }
}
