package io.sojourn.experiment;

/** One sample path of a model. It belongs to one thread. */
public interface Replication {
  /**
   * Runs on to a time, and leaves all that it observed until then in the run's tallies. They may be
   * emptied between two calls.
   *
   * @param time infinite for a finite span, which is run in one call
   * @return the number of events or periods since time 0
   */
  long runTo(double time);

  /**
   * Returns the integral, from time 0, of the model's level: a size such as the number in the
   * system, which is not negative, is slow to forget the start, and grows if the model is unstable.
   * Warm-up and drift are judged by it. A finite span needs none.
   */
  default double levelArea() {
    return 0;
  }
}
