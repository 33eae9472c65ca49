package io.sojourn.solver;

/** A solver stops rather than guess. What it has answered stands; the rest goes to the next one. */
public final class DeclinedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /**
   * Creates the exception with a reason that follows the solver's name: "would need 4e9 states".
   */
  public DeclinedException(String reason) {
    super(reason);
  }
}
