package io.sojourn.solver;

import io.sojourn.result.Result;
import java.util.List;

/** Watches a long computation, and can stop it. It may be called from any thread. */
public interface Monitor {
  /** Watches nothing and never stops. */
  Monitor NONE = new Monitor() {};

  /**
   * Takes a report.
   *
   * @param share how much is done, from 0 to 1, as far as that is known
   * @param soFar the asked values that are known by now
   */
  default void progress(double share, List<Result> soFar) {}

  /**
   * Tells whether to stop. A simulation then answers with what it has, and other solvers decline.
   */
  default boolean isCancelled() {
    return false;
  }
}
