/** The event engine, and the queues and networks that run on it. */
module io.sojourn.continuoustime {
  requires transitive io.sojourn.experiment;
}
