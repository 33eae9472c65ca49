package io.sojourn.exact.compiler.methods;

import io.sojourn.exact.compiler.layouts.Compiled;
import io.sojourn.exact.compiler.size.Effort;
import io.sojourn.question.Epoch;
import java.util.Map;
import java.util.Set;

/** A way to find occupancies. */
public interface Method {
  /** Tells whether it can answer for an epoch, or declines the whole model. */
  boolean covers(Compiled system, Epoch epoch);

  /** Returns the occupancy of each epoch, and tries to neglect no more than the tolerance. */
  Map<Epoch, Occupancy> solve(Compiled system, Set<Epoch> epochs, double tolerance, Effort effort);
}
