/** From logs of customers to models. */
module io.sojourn.fitting {
  requires transitive io.sojourn.distributions;
  requires transitive io.sojourn.formats;
  requires org.apache.commons.statistics.distribution;

  exports io.sojourn.fitting.demand to
      io.sojourn.app;
  exports io.sojourn.fitting.log to
      io.sojourn.app;
  exports io.sojourn.fitting.sample to
      io.sojourn.app;
  exports io.sojourn.fitting;
}
