package io.sojourn.reports.drawing;

import io.sojourn.result.Figure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Places nodes so that distances on the page follow distances along arrows, by stress majorization.
 * A birth-death chain becomes a row, a chain with phases a ladder, and a cycle a ring. Neighbours
 * end up about 1 apart. Nothing is random, so a diagram holds still while its rates change.
 */
final class GraphLayout {
  private static final int SWEEPS = 300;

  private GraphLayout() {}

  static List<Point> of(Figure.Diagram diagram) {
    int size = diagram.nodes().size();
    if (size < 2) {
      return Collections.nCopies(size, new Point(0, 0));
    }
    double[][] distances = distances(diagram);
    List<Point> places = layers(distances);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = 0; i < size; i++) {
        places.set(i, relaxed(i, places, distances[i]));
      }
    }
    int start =
        IntStream.range(0, size)
            .filter(node -> diagram.arrows().stream().noneMatch(arrow -> arrow.to() == node))
            .findFirst()
            .orElse(0);
    return squared(levelled(places, start), diagram.arrows());
  }

  /** Counts arrows in either direction, by Floyd and Warshall. Unconnected parts stand 2 apart. */
  private static double[][] distances(Figure.Diagram diagram) {
    int size = diagram.nodes().size();
    double[][] steps = new double[size][size];
    for (int i = 0; i < size; i++) {
      Arrays.fill(steps[i], Double.POSITIVE_INFINITY);
    }
    diagram
        .arrows()
        .forEach(
            arrow -> {
              steps[arrow.from()][arrow.to()] = 1;
              steps[arrow.to()][arrow.from()] = 1;
            });
    for (int via = 0; via < size; via++) {
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          steps[i][j] = i == j ? 0 : Math.min(steps[i][j], steps[i][via] + steps[via][j]);
        }
      }
    }
    for (double[] row : steps) {
      Arrays.setAll(row, j -> Double.isInfinite(row[j]) ? 2 : row[j]);
    }
    return steps;
  }

  /** Starts with a column for each distance from one far end of the graph. */
  private static List<Point> layers(double[][] distances) {
    double[] depths =
        distances[
            IntStream.range(0, distances.length)
                .boxed()
                .max(Comparator.comparingDouble(node -> distances[0][node]))
                .orElseThrow()];
    Map<Double, Integer> filled = new HashMap<>();
    List<Point> places = new ArrayList<>();
    for (double depth : depths) {
      long column = DoubleStream.of(depths).filter(other -> other == depth).count();
      places.add(new Point(depth, filled.merge(depth, 1, Integer::sum) - (column + 1) / 2.0));
    }
    return places;
  }

  /**
   * Returns the mean of the places where the other nodes would have this one; near ones count most.
   */
  private static Point relaxed(int node, List<Point> places, double[] distances) {
    Point sum = new Point(0, 0);
    double weights = 0;
    for (int other = 0; other < places.size(); other++) {
      if (other != node) {
        double weight = 1 / (distances[other] * distances[other]);
        Point wanted =
            places
                .get(other)
                .plus(places.get(node).minus(places.get(other)).unit().times(distances[other]));
        sum = sum.plus(wanted.times(weight));
        weights += weight;
      }
    }
    return sum.times(1 / weights);
  }

  /** If most arrows are parallel or at right angles, as in a ladder, turns them onto the axes. */
  private static List<Point> squared(List<Point> places, List<Figure.Arrow> arrows) {
    // Four times its angle is the same for a direction and for those at right angles to it.
    Point sum =
        arrows.stream()
            .filter(arrow -> arrow.from() != arrow.to())
            .map(arrow -> places.get(arrow.to()).minus(places.get(arrow.from())))
            .map(way -> new Point(1, 0).turned(4 * Math.atan2(way.y(), way.x())))
            .reduce(new Point(0, 0), Point::plus);
    double turn = sum.length() > 0.4 * arrows.size() ? -Math.atan2(sum.y(), sum.x()) / 4 : 0;
    return places.stream().map(place -> place.turned(turn)).toList();
  }

  /** Turns the long side of the graph to the horizontal, with its start on the left. */
  private static List<Point> levelled(List<Point> places, int start) {
    Point centre = places.stream().reduce(new Point(0, 0), Point::plus).times(1.0 / places.size());
    List<Point> centred = places.stream().map(place -> place.minus(centre)).toList();
    double tilt =
        Math.atan2(
                centred.stream().mapToDouble(p -> 2 * p.x() * p.y()).sum(),
                centred.stream().mapToDouble(p -> p.x() * p.x() - p.y() * p.y()).sum())
            / 2;
    double turn = centred.get(start).turned(-tilt).x() > 0 ? Math.PI - tilt : -tilt;
    return centred.stream().map(place -> place.turned(turn)).toList();
  }
}
