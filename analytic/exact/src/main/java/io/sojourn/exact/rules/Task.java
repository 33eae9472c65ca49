package io.sojourn.exact.rules;

/** What a server does for its customers. */
enum Task {
  /** Nothing has been done yet. */
  NEW,
  /** It sets up for a lot. */
  LOT_SETUP,
  /** It makes an adjustment. */
  ADJUSTMENT,
  /** It serves. */
  SERVICE,
  /** It holds a finished customer until the next station has room. */
  BLOCKED
}
