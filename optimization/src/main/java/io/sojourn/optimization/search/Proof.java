package io.sojourn.optimization.search;

import io.sojourn.error.ModelException;
import io.sojourn.expression.Context;
import io.sojourn.expression.Expression;
import io.sojourn.expression.Range;
import io.sojourn.model.Problem;
import io.sojourn.question.Combination;
import io.sojourn.question.Dimension;
import io.sojourn.question.Measure;
import io.sojourn.question.Query;
import io.sojourn.question.Question;
import io.sojourn.question.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rules out every other point of a search over whole and listed values, if that takes no more than
 * some seconds. A box of points is passed over when its objective, with each measure at its most
 * favourable, still cannot beat the best; all other points are solved.
 */
final class Proof {
  private static final double AFFORDABLE_NANOS = 2e10;

  /** A proof may take this many times as long as the search before it, or else two seconds. */
  private static final double PATIENCE = 30;

  private static final int MOST_POINTS = 100_000;

  private final Landscape landscape;
  private final List<Axis> axes;
  private final Function<List<Range>, Range> objective;
  private final List<List<Double>> open = new ArrayList<>();

  Proof(Landscape landscape) {
    this.landscape = landscape;
    this.axes = landscape.axes;
    this.objective = objectiveOverBoxes();
  }

  /** Returns whether the best point is now known to be the best of all. */
  boolean run() {
    if (axes.stream().anyMatch(Axis::isReal)) {
      return false;
    }
    gather(axes.stream().map(axis -> new Range(axis.first(), axis.last())).toList());
    double budget = Math.min(AFFORDABLE_NANOS, Math.max(2e9, PATIENCE * landscape.nanos()));
    double expected =
        (double) landscape.nanos() / landscape.solved() * (open.size() - landscape.solved());
    // The first points are slow while the JVM warms up, so a small search is always tried.
    if (open.size() > MOST_POINTS || (open.size() > 5000 && expected > budget)) {
      return false;
    }
    open.sort(Comparator.comparingDouble(point -> leastCost(box(point))));
    long start = landscape.nanos();
    for (List<Double> point : open) {
      if (landscape.mustStop() || landscape.nanos() - start > 3 * AFFORDABLE_NANOS) {
        return false;
      }
      if (!isHopeless(box(point))) {
        landscape.at(point);
      }
    }
    return true;
  }

  private void gather(List<Range> box) {
    if (open.size() > MOST_POINTS || isHopeless(box)) {
      return;
    }
    int widest =
        IntStream.range(0, box.size())
            .boxed()
            .max(Comparator.comparingDouble(i -> box.get(i).high() - box.get(i).low()))
            .orElseThrow();
    Range range = box.get(widest);
    if (range.isPoint()) {
      open.add(box.stream().map(Range::low).toList());
      return;
    }
    double middle = Math.floor((range.low() + range.high()) / 2);
    for (Range half :
        List.of(new Range(range.low(), middle), new Range(middle + 1, range.high()))) {
      List<Range> smaller = new ArrayList<>(box);
      smaller.set(widest, half);
      gather(smaller);
    }
  }

  private boolean isHopeless(List<Range> box) {
    Trial best = landscape.best();
    double least = leastCost(box);
    return best.isFeasible() && least > best.cost() && !Trial.ties(least, best.cost());
  }

  private double leastCost(List<Range> box) {
    Range range = objective.apply(box);
    return landscape.goal.maximize() ? -range.high() : range.low();
  }

  private static List<Range> box(List<Double> point) {
    return point.stream().map(Range::of).toList();
  }

  /**
   * The parameters that change are declared as measures, so that they stay names in the objective.
   */
  private Function<List<Range>, Range> objectiveOverBoxes() {
    try {
      Problem problem = landscape.family.at(landscape.best().parameters());
      Vocabulary own = problem.model().vocabulary();
      Map<String, Expression.Literal> fixed = new HashMap<>(problem.context().parameters());
      List<Measure> changing =
          fixed.keySet().stream()
              .filter(name -> !landscape.isFixed(name))
              .map(name -> Measure.named(name, "", Dimension.NUMBER))
              .toList();
      changing.forEach(parameter -> fixed.remove(parameter.name()));
      Vocabulary wider =
          new Vocabulary(
              Stream.concat(changing.stream(), own.measures().stream()).toList(),
              own.quantities(),
              own.constants(),
              own.scopes());
      Combination whole =
          wider.resolve(
              Query.of(
                  landscape.goal.objective(),
                  new Context(problem.context().unit(), fixed, Set.copyOf(wider.names()))));
      List<String> names = axes.stream().map(Axis::name).toList();
      return box ->
          whole.range(
              i -> {
                Question part = whole.parts().get(i);
                int axis =
                    part instanceof Measure measure && measure.scope().isEmpty()
                        ? names.indexOf(measure.name())
                        : -1;
                return axis < 0
                    ? wider.dimension(part).possible()
                    : new Range(
                        axes.get(axis).value(box.get(axis).low()),
                        axes.get(axis).value(box.get(axis).high()));
              });
    } catch (ModelException parameterInsideAQuestion) {
      return box -> Range.ALL;
    }
  }
}
