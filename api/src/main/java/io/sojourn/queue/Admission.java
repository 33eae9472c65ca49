package io.sojourn.queue;

/** What happens to a batch that does not fit. */
public enum Admission {
  /** As many enter as fit. */
  PARTIAL,
  /** All are lost. */
  REJECT,
  /** All enter if the system holds fewer than its capacity. */
  ACCEPT
}
