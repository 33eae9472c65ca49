package io.sojourn.network;

/**
 * What a full station does to a job from another station. An arrival from outside is always lost.
 */
public enum Blocking {
  /**
   * The job holds its server, and counts at its old station, until there is room. The first blocked
   * moves first.
   */
  AFTER_SERVICE,
  /** The job is lost. */
  LOSS
}
