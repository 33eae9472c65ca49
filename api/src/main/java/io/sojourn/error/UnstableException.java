package io.sojourn.error;

/** A long-run value was asked of a model that never settles. Sweeps and searches step over it. */
public final class UnstableException extends ModelException {
  private static final long serialVersionUID = 1;

  /** Creates the error; the message will start with "unstable: ". */
  public UnstableException(String cause) {
    super("unstable: " + cause);
  }
}
