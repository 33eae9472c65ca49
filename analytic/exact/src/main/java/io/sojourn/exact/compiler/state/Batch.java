package io.sojourn.exact.compiler.state;

/**
 * A batch whose members enter one by one. Its size is not drawn at the start: after each member the
 * chance of another decides, which makes the work linear in the size.
 *
 * @param least its size is known to be at least this
 * @param most and at most this
 * @param supply a finite source has only so many units to give
 */
public record Batch(int source, int entered, int least, int most, int supply, Door door) {
  /** What the capacity says to a customer. */
  public enum Door {
    OPEN,
    SHUT,
    IF_ROOM
  }
}
