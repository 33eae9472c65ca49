package io.sojourn.exact.compiler.state;

import java.util.Comparator;

/**
 * A server without its name.
 *
 * @param phase of its repair if it is down, else of its uptime
 */
public record Server(double speed, boolean down, int phase) {
  /** The phase at time 0, before that of the uptime is drawn. */
  public static final int UNDRAWN = -1;

  /** The one to take comes first. */
  public static final Comparator<Server> ORDER =
      Comparator.comparing(Server::down)
          .thenComparingDouble(server -> -server.speed())
          .thenComparingInt(Server::phase);
}
