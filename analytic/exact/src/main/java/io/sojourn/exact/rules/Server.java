package io.sojourn.exact.rules;

import java.util.Comparator;

/**
 * A server without its name.
 *
 * @param phase of its repair if it is down, else of its uptime
 */
record Server(double speed, boolean down, int phase) {
  /** The one to take comes first. */
  static final Comparator<Server> ORDER =
      Comparator.comparing(Server::down)
          .thenComparingDouble(server -> -server.speed())
          .thenComparingInt(Server::phase);
}
