/** Inventory policies, lot sizes and the newsvendor. */
module io.sojourn.inventory {
  requires transitive io.sojourn.markov;
  requires transitive io.sojourn.experiment;
  requires commons.math3;
  requires org.apache.commons.statistics.distribution;
}
