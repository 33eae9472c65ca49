package io.sojourn.continuoustime.station;

/**
 * Two parts as one. A node holds a single part, and not a list, so that a station with one feature
 * or none pays for no loop.
 */
record Parts(Part first, Part second) implements Part {
  static final Part NONE = new Part() {};

  static Part of(Part first, Part second) {
    return first == NONE ? second : second == NONE ? first : new Parts(first, second);
  }

  @Override
  public void entered(Job job) {
    first.entered(job);
    second.entered(job);
  }

  @Override
  public void waits(Job job) {
    first.waits(job);
    second.waits(job);
  }

  @Override
  public void starts(Job job) {
    first.starts(job);
    second.starts(job);
  }

  @Override
  public void left(Job job) {
    first.left(job);
    second.left(job);
  }

  @Override
  public void settled() {
    first.settled();
    second.settled();
  }
}
