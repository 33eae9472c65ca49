package io.sojourn.continuoustime.recursion;

import io.sojourn.continuoustime.tournament.Tournament;
import java.util.Arrays;

/** The jobs that one server or source will send on, in order of time: a ring of primitives. */
final class Conveyor {
  private double[] times = new double[8];

  /** For each job, the stage that it goes to and the source that it came from. */
  private long[] labels = new long[8];

  private int head;
  private int tail;

  boolean isEmpty() {
    return head == tail;
  }

  /** Returns the first job's key in a tournament. */
  long key() {
    return isEmpty() ? Tournament.NEVER : Double.doubleToRawLongBits(time());
  }

  double time() {
    return times[head & (times.length - 1)];
  }

  int stage() {
    return (int) labels[head & (labels.length - 1)];
  }

  int source() {
    return (int) (labels[head & (labels.length - 1)] >>> 32);
  }

  void remove() {
    head++;
  }

  void add(double time, int stage, int source) {
    if (tail - head == times.length) {
      grow();
    }
    times[tail & (times.length - 1)] = time;
    labels[tail++ & (labels.length - 1)] = ((long) source << 32) | stage;
  }

  /** With the old ring in both halves, every position finds its job under the wider mask. */
  private void grow() {
    int size = times.length;
    times = Arrays.copyOf(times, 2 * size);
    labels = Arrays.copyOf(labels, 2 * size);
    System.arraycopy(times, 0, times, size, size);
    System.arraycopy(labels, 0, labels, size, size);
  }
}
