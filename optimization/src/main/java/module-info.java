/** Search over parameters, sweeps, staffing and production plans. */
module io.sojourn.optimization {
  requires transitive io.sojourn.experiment;
  requires commons.math3;
  requires org.apache.commons.statistics.distribution;
  requires ojalgo;
}
