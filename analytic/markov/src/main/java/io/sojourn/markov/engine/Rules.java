package io.sojourn.markov.engine;

/** Says where a chain can go from each state. All states are vectors of one length. */
@FunctionalInterface
public interface Rules {
  /**
   * Lists the moves out of a state: rates in continuous time, probabilities in discrete time, where
   * the rest of the mass stays. The array is the rules' own to change.
   */
  void from(int[] state, Moves moves);
}
