/** Probability laws, their arithmetic and transforms, arrival processes and fitting. */
module io.sojourn.distributions {
  requires transitive io.sojourn.api;
  requires commons.math3;
  requires org.apache.commons.rng.api;
  requires org.apache.commons.rng.sampling;
  requires org.apache.commons.statistics.distribution;
  requires org.apache.commons.numbers.gamma;
  requires ejml.core;
  requires ejml.ddense;
}
