/** Bounds, two-moment formulas, fluid and diffusion models, and decomposition. */
module io.sojourn.approximate {
  requires transitive io.sojourn.exact;
  requires commons.math3;
  requires org.apache.commons.statistics.distribution;
  requires org.apache.commons.numbers.gamma;
}
