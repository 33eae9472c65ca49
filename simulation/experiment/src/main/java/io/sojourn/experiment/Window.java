package io.sojourn.experiment;

import java.io.Serializable;

/**
 * The measured part of a long-run replication. It is cut into segments, whose levels show whether
 * the model has settled.
 *
 * @param jitter the most by which a replication's start is put off at random, so that a cycle in
 *     the model shows as variance and not as bias
 */
record Window(double warmUp, double jitter, double measured, double grain) implements Serializable {
  static final int SEGMENTS = 16;

  /** A value that changes by less than this share in the window has settled. */
  private static final double SMALL_CHANGE = 0.01;

  double length() {
    return warmUp + measured;
  }

  double meanLength() {
    return length() + jitter / 2;
  }

  /**
   * Returns the least relative change from quarter to quarter that is neither small nor explained
   * by where the quarters cut the model's cycles.
   */
  double leastChange(Span.LongRun span) {
    return SMALL_CHANGE + Math.max(2 * span.eventTime, span.slowest) * Course.QUARTERS / measured;
  }

  double start(Streams streams) {
    return warmUp + whole(jitter * streams.stream("end of the warm-up").nextDouble());
  }

  /** Returns the measured time at the end of a segment, counted from 1. */
  double after(int segment) {
    return segment == SEGMENTS ? measured : whole(measured * segment / SEGMENTS);
  }

  private double whole(double time) {
    return grain == 0 || (measured < SEGMENTS * grain && grain != 1)
        ? time
        : grain * Math.floor(time / grain + 1e-9);
  }
}
