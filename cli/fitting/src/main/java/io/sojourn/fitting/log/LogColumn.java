package io.sojourn.fitting.log;

/** What a column of a log can tell. Only the arrival is needed. */
public enum LogColumn {
  /** When the customer came: a timestamp, a time of day or a number. */
  ARRIVAL,
  /** The day, if the times of day stand apart from it. */
  DATE,
  /** How long the customer waited, until service or until giving up. */
  WAIT,
  /** When the service started. */
  START,
  /** How long the service took. */
  SERVICE,
  /** When the customer left. */
  END,
  /** Who served. */
  SERVER
}
