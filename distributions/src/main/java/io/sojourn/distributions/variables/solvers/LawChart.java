package io.sojourn.distributions.variables.solvers;

import io.sojourn.random.RandomVariable;
import io.sojourn.result.Figure;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws a law: its masses if it has a few, its density if it has no atoms, and else its cdf. */
final class LawChart {
  private static final int POINTS = 200;

  private LawChart() {}

  static Figure of(String name, RandomVariable law) {
    double low = law.quantile(0.001);
    double high = law.quantile(0.995);
    double[] atoms =
        DoubleStream.iterate(
                law.nextAtom(Math.nextDown(low) - 1e-9 * Math.abs(low)),
                x -> x <= high,
                law::nextAtom)
            .limit(POINTS)
            .toArray();
    if (law.isDiscrete() && atoms.length < POINTS) {
      return chart(name, law, "probability", Figure.Style.BARS, atoms, law::mass);
    }
    double[] grid =
        IntStream.rangeClosed(0, POINTS)
            .mapToDouble(i -> low + (high - low) * i / POINTS)
            .toArray();
    return atoms.length == 0
        ? chart(name, law, "density", Figure.Style.LINE, grid, law::density)
        : chart(name, law, "cumulative probability", Figure.Style.STEPS, grid, law::cdf);
  }

  private static Figure chart(
      String name,
      RandomVariable law,
      String axis,
      Figure.Style style,
      double[] x,
      DoubleUnaryOperator y) {
    return new Figure.Chart(
        name + " is " + law,
        name,
        axis,
        List.of(Figure.Series.of(name, style, x, DoubleStream.of(x).map(y).toArray())));
  }
}
