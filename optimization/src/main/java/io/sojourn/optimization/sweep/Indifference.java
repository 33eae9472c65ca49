package io.sojourn.optimization.sweep;

import io.sojourn.error.ModelException;
import io.sojourn.error.UnstableException;
import io.sojourn.model.Family;
import io.sojourn.model.Problem;
import io.sojourn.solver.Dispatcher;
import io.sojourn.solver.Options;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The prices at which two designs cost the same. Ledder, section 7.1. */
public final class Indifference {
  private Indifference() {}

  /**
   * Returns what one more of a parameter, such as a server, saves in a measure. The two designs
   * cost the same when that one more costs as much as so many units of the measure. Ledder, (7.12)
   * and (7.13).
   *
   * @param values the parameters of the smaller design
   * @return infinity if only the larger design is stable
   */
  public static double price(
      Family family, Map<String, Double> values, String parameter, String measure) {
    if (!values.containsKey(parameter)) {
      throw new ModelException(
          "`" + parameter + "` has no value. Give that of the smaller design.");
    }
    Map<String, Double> larger = new HashMap<>(values);
    larger.merge(parameter, 1.0, Double::sum);
    double after = value(family.at(larger), measure);
    try {
      return value(family.at(values), measure) - after;
    } catch (UnstableException unstable) {
      return Double.POSITIVE_INFINITY;
    }
  }

  private static double value(Problem problem, String measure) {
    return Dispatcher.solveAskedOnly(
            problem.askingOnly(List.of(problem.query(measure))), Options.DEFAULT)
        .get(measure)
        .value();
  }
}
