package io.sojourn.optimization.sweep;

import io.sojourn.error.ModelException;
import io.sojourn.error.UnstableException;
import io.sojourn.error.Words;
import io.sojourn.model.Family;
import io.sojourn.model.Goal;
import io.sojourn.model.ModelFile;
import io.sojourn.optimization.search.Search;
import io.sojourn.result.Answer;
import io.sojourn.result.Figure;
import io.sojourn.result.Result;
import io.sojourn.result.Results;
import io.sojourn.solver.Dispatcher;
import io.sojourn.solver.Monitor;
import io.sojourn.solver.Options;
import io.sojourn.solver.Trace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * The results of a family over a grid of parameters. Simulated points share their seed, so that
 * their differences are less noisy than their values.
 *
 * @param points in the order of the grid, the last parameter changing fastest
 */
public record Sweep(List<Sweep.Point> points) {
  /** The most points in one sweep. */
  public static final int MOST_POINTS = 100_000;

  /**
   * One point of the grid.
   *
   * @param lines its results; none if it was refused
   * @param refusal why it has no results: an {@link UnstableException}, or another mistake
   */
  public record Point(
      Map<String, Double> parameters,
      List<Result> lines,
      List<String> warnings,
      Optional<ModelException> refusal) {
    /** Returns the answer on the line with this text, if there is one. */
    public Optional<Answer> answer(String text) {
      return lines.stream()
          .filter(line -> line.text().equals(text))
          .map(Result::answer)
          .findFirst();
    }
  }

  /** Solves every point, in parallel. */
  public static Sweep of(Family family, Map<String, List<Double>> grid, Options options) {
    return of(grid, options, (values, each) -> Dispatcher.solve(family.at(values), each));
  }

  /** Optimises further parameters at every point, in parallel. */
  public static Sweep optimizing(
      Family family, Goal goal, Map<String, List<Double>> grid, Options options) {
    return of(
        grid,
        options,
        (values, each) ->
            Search.optimize(
                    chosen -> {
                      Map<String, Double> all = new LinkedHashMap<>(values);
                      all.putAll(chosen);
                      return family.at(all);
                    },
                    goal,
                    each)
                .results());
  }

  /**
   * Sweeps a model file. If it has {@code optimize}, that is run at every point, over those of its
   * parameters that are not swept.
   */
  public static Sweep ofFile(ModelFile file, Map<String, List<Double>> grid, Options options) {
    if (file.goal().isEmpty()) {
      return of(file, grid, options);
    }
    Goal whole = file.goal().orElseThrow();
    Map<String, Goal.Domain> free = new LinkedHashMap<>(whole.vary());
    grid.keySet().forEach(free::remove);
    Goal left = new Goal(free, whole.objective(), whole.maximize(), whole.constraints());
    return free.isEmpty()
        ? of(values -> Search.askingAbout(file.at(values), left), grid, options)
        : optimizing(file, left, grid, options);
  }

  /** Returns the text of every line that some point has, in order. */
  public List<String> texts() {
    return points.stream()
        .flatMap(point -> point.lines().stream())
        .map(Result::text)
        .distinct()
        .toList();
  }

  /** Returns one line against the last parameter, with a series for each choice of the others. */
  public Figure.Chart chart(String text, String yAxis) {
    List<String> names = List.copyOf(points.get(0).parameters().keySet());
    String along = names.get(names.size() - 1);
    Map<String, List<Point>> groups =
        points.stream()
            .collect(
                Collectors.groupingBy(
                    point ->
                        names.size() == 1
                            ? text
                            : names.subList(0, names.size() - 1).stream()
                                .map(
                                    name ->
                                        name
                                            + " = "
                                            + Words.number(
                                                point.parameters().getOrDefault(name, 0.0)))
                                .collect(Collectors.joining(", ")),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Figure.Series> series = new ArrayList<>();
    groups.forEach(
        (name, group) -> {
          List<Point> sorted =
              group.stream()
                  .sorted(
                      Comparator.comparingDouble(
                          point -> point.parameters().getOrDefault(along, 0.0)))
                  .toList();
          double[] widths =
              sorted.stream()
                  .mapToDouble(point -> point.answer(text).map(Answer::halfWidth).orElse(0.0))
                  .toArray();
          series.add(
              new Figure.Series(
                  name,
                  Figure.Style.LINE,
                  sorted.stream()
                      .mapToDouble(point -> point.parameters().getOrDefault(along, 0.0))
                      .toArray(),
                  sorted.stream()
                      .mapToDouble(
                          point -> point.answer(text).map(Answer::value).orElse(Double.NaN))
                      .toArray(),
                  DoubleStream.of(widths).anyMatch(width -> width > 0) ? widths : new double[0]));
        });
    return new Figure.Chart(text + " against " + along, along, yAxis, series);
  }

  private static Sweep of(
      Map<String, List<Double>> grid,
      Options options,
      BiFunction<Map<String, Double>, Options, Results> solve) {
    List<Map<String, Double>> all = combinations(grid);
    Monitor outer = options.monitor();
    Options each =
        options
            .withThreads(Math.max(1, options.threads() / all.size()))
            .without(Trace.class)
            .with(
                Monitor.class,
                new Monitor() {
                  @Override
                  public boolean isCancelled() {
                    return outer.isCancelled();
                  }
                });
    AtomicInteger done = new AtomicInteger();
    ForkJoinPool pool = new ForkJoinPool(options.threads());
    try {
      return new Sweep(
          pool.submit(
                  () ->
                      all.parallelStream()
                          .map(
                              values -> {
                                Point point = point(values, () -> solve.apply(values, each), outer);
                                outer.progress(
                                    done.incrementAndGet() / (double) all.size(), List.of());
                                return point;
                              })
                          .toList())
              .join());
    } finally {
      pool.shutdownNow();
    }
  }

  /** Only the numbers are kept, as the steps of an answer hold on to all its solver's work. */
  private static Point point(Map<String, Double> values, Supplier<Results> solve, Monitor monitor) {
    try {
      if (monitor.isCancelled()) {
        throw new ModelException("interrupted");
      }
      Results results = solve.get();
      return new Point(
          values,
          results.lines().stream()
              .map(
                  line ->
                      new Result(
                          line.text(),
                          line.label(),
                          line.dimension(),
                          line.answer().withSteps(List::of),
                          line.asked()))
              .toList(),
          results.warnings(),
          Optional.empty());
    } catch (ModelException refusal) {
      return new Point(values, List.of(), List.of(), Optional.of(refusal));
    }
  }

  /**
   * Returns the parameters of each point of a grid, the last changing fastest.
   *
   * @throws ModelException if there is no point, or more than {@link #MOST_POINTS}
   */
  public static List<Map<String, Double>> combinations(Map<String, List<Double>> grid) {
    double size = grid.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
    if (grid.isEmpty() || size < 1 || size > MOST_POINTS) {
      throw new ModelException(
          "the sweep has "
              + (grid.isEmpty() ? "0" : Words.number(size))
              + " points. Give from 1 to "
              + MOST_POINTS
              + ", with larger steps if need be.");
    }
    List<Map<String, Double>> all = List.of(Map.of());
    for (Map.Entry<String, List<Double>> axis : grid.entrySet()) {
      all =
          all.stream()
              .flatMap(
                  start ->
                      axis.getValue().stream()
                          .map(
                              value -> {
                                Map<String, Double> longer = new LinkedHashMap<>(start);
                                longer.put(axis.getKey(), value);
                                return Collections.unmodifiableMap(longer);
                              }))
              .toList();
    }
    return all;
  }
}
