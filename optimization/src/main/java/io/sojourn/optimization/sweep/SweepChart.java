package io.sojourn.optimization.sweep;

import io.sojourn.error.Words;
import io.sojourn.result.Answer;
import io.sojourn.result.Figure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** One line of a sweep against its last parameter, with a series for each choice of the others. */
final class SweepChart {
  private SweepChart() {}

  static Figure.Chart of(List<Sweep.Point> points, String text, String yAxis) {
    List<String> names = List.copyOf(points.get(0).parameters().keySet());
    String along = names.get(names.size() - 1);
    Map<String, List<Sweep.Point>> groups = new LinkedHashMap<>();
    for (Sweep.Point point : points) {
      String others =
          names.subList(0, names.size() - 1).stream()
              .map(name -> name + " = " + Words.number(value(point, name)))
              .collect(Collectors.joining(", "));
      groups
          .computeIfAbsent(others.isEmpty() ? text : others, unused -> new ArrayList<>())
          .add(point);
    }
    List<Figure.Series> series = new ArrayList<>();
    groups.forEach((name, group) -> series.add(series(name, group, along, text)));
    return new Figure.Chart(text + " against " + along, along, yAxis, series);
  }

  private static Figure.Series series(
      String name, List<Sweep.Point> group, String along, String text) {
    group.sort(Comparator.comparingDouble(point -> value(point, along)));
    List<Optional<Answer>> answers = group.stream().map(point -> point.answer(text)).toList();
    double[] x = group.stream().mapToDouble(point -> value(point, along)).toArray();
    double[] y =
        answers.stream()
            .mapToDouble(answer -> answer.map(Answer::value).orElse(Double.NaN))
            .toArray();
    double[] widths =
        answers.stream().mapToDouble(answer -> answer.map(Answer::halfWidth).orElse(0.0)).toArray();
    return new Figure.Series(
        name,
        Figure.Style.LINE,
        x,
        y,
        DoubleStream.of(widths).anyMatch(width -> width > 0) ? widths : new double[0]);
  }

  private static double value(Sweep.Point point, String parameter) {
    return point.parameters().getOrDefault(parameter, 0.0);
  }
}
