/** From samples, logs and demand histories to models. */
module io.sojourn.fitting {
  requires transitive io.sojourn.distributions;
  requires transitive io.sojourn.formats;
  requires org.apache.commons.statistics.distribution;

  exports io.sojourn.fitting;
  exports io.sojourn.fitting.demand;
  exports io.sojourn.fitting.log;
}
