/** Markov chains: steady state, transient laws, absorption and quasi-birth-death processes. */
module io.sojourn.markov {
  requires transitive io.sojourn.distributions;
  requires commons.math3;
  requires ejml.core;
  requires ejml.ddense;

  exports io.sojourn.markov;
}
