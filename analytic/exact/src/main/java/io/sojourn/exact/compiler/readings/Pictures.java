package io.sojourn.exact.compiler.readings;

import io.sojourn.error.Words;
import io.sojourn.exact.compiler.layouts.Compiled;
import io.sojourn.exact.compiler.methods.Occupancy;
import io.sojourn.exact.compiler.rules.Focus;
import io.sojourn.exact.compiler.rules.Layout;
import io.sojourn.exact.compiler.rules.Transitions;
import io.sojourn.exact.compiler.size.Sizes;
import io.sojourn.exact.compiler.state.State;
import io.sojourn.queue.Servers;
import io.sojourn.result.Figure;
import io.sojourn.solver.Inquiry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The figures and findings of a long run. */
public final class Pictures {
  private static final int MOST_NODES = 16;
  private static final int MOST_BARS = 400;

  private Pictures() {}

  public static void add(Compiled system, Occupancy occupancy, Inquiry inquiry) {
    Layout layout = system.layout();
    system
        .network()
        .ifPresent(
            network -> {
              inquiry.illustrate(network::diagram);
              network
                  .bottleneck(
                      station ->
                          layout.station(station).servers() instanceof Servers.Unlimited
                              ? 0
                              : occupancy
                                      .mean(
                                          state -> layout.busy(state, new Focus(station, Set.of())))
                                      .value()
                                  / layout.station(station).servers().most())
                  .ifPresent(inquiry::note);
            });
    inquiry.illustrate(() -> law(layout, occupancy));
    if (!layout.changesWithTime() && Sizes.phases(layout) <= MOST_NODES / 3.0) {
      inquiry.illustrate(() -> diagram(layout, occupancy));
    }
  }

  private static Figure law(Layout layout, Occupancy occupancy) {
    TreeMap<Double, Double> law = new TreeMap<>();
    occupancy.forEach(
        (state, weight, tempo) ->
            law.merge(layout.present(state, Focus.EVERYTHING), weight, Double::sum));
    double peak = Collections.max(law.values());
    List<Map.Entry<Double, Double>> visible =
        law.entrySet().stream().filter(entry -> entry.getValue() > peak / 1000).toList();
    List<Map.Entry<Double, Double>> shown =
        IntStream.range(0, visible.size())
            .filter(i -> i % (visible.size() / MOST_BARS + 1) == 0)
            .mapToObj(visible::get)
            .toList();
    return new Figure.Chart(
        "Number in the system",
        "n",
        "probability",
        List.of(
            Figure.Series.of(
                "P(n)",
                Figure.Style.BARS,
                shown.stream().mapToDouble(Map.Entry::getKey).toArray(),
                shown.stream().mapToDouble(Map.Entry::getValue).toArray())));
  }

  /** Draws the whole chain if it is small, else its emptiest states. */
  private static Figure diagram(Layout layout, Occupancy occupancy) {
    List<State> all = new ArrayList<>();
    occupancy.forEach((state, weight, tempo) -> all.add(state));
    List<State> shown =
        all.stream()
            .sorted(Comparator.comparingDouble(state -> layout.present(state, Focus.EVERYTHING)))
            .limit(MOST_NODES)
            .toList();
    List<Figure.Arrow> arrows = new ArrayList<>();
    for (State state : shown) {
      Map<Integer, Double> rates = new TreeMap<>();
      Transitions.of(layout, Occupancy.CONSTANT)
          .from(
              state,
              (next, rate) -> {
                if (shown.contains(next) && !next.equals(state)) {
                  rates.merge(shown.indexOf(next), rate, Double::sum);
                }
              });
      rates.forEach(
          (to, rate) ->
              arrows.add(new Figure.Arrow(shown.indexOf(state), to, Words.number(rate, 3))));
    }
    return new Figure.Diagram(
        all.size() > MOST_NODES
            ? "Rate diagram of the first " + MOST_NODES + " states"
            : "Rate diagram",
        shown.stream().map(state -> Labels.of(layout, state)).toList(),
        arrows);
  }
}
