package io.sojourn.network;

import io.sojourn.error.Words;
import io.sojourn.model.Feature;
import io.sojourn.queue.Admission;
import io.sojourn.queue.QueueFeature;
import io.sojourn.queue.Station;
import io.sojourn.result.Figure;
import io.sojourn.routing.RoutingRule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What a network is at a glance: its features, its summary, its bottleneck and its graph. */
final class NetworkOutline {
  private static final int MOST_DRAWN = 60;

  private NetworkOutline() {}

  static Set<Feature> features(NetworkModel network) {
    Set<Feature> found = new LinkedHashSet<>();
    boolean closed = network.chains().stream().anyMatch(JobChain::isClosed);
    add(found, NetworkFeature.CLOSED, closed);
    add(found, NetworkFeature.MIXED, closed && !network.sources().isEmpty());
    add(found, QueueFeature.CLASSES, !network.classes().get(0).name().isEmpty());
    add(found, NetworkFeature.CLASS_CHANGES, network.chains().size() < network.classes().size());
    add(found, NetworkFeature.SAME_WORK, network.classes().stream().anyMatch(JobClass::sameWork));
    add(found, QueueFeature.HORIZON, network.horizon().isPresent());
    network.stations().forEach(station -> found.addAll(station.features()));
    for (Source source : network.sources()) {
      Station station = network.station(network.stages().get(source.stage()));
      found.addAll(QueueFeature.of(source.arrivals()));
      add(
          found,
          QueueFeature.WHOLE_BATCH_ADMISSION,
          source.arrivals().batch().isPresent()
              && station.capacity().isPresent()
              && station.admission() != Admission.PARTIAL);
    }
    for (Stage stage : network.stages()) {
      found.addAll(QueueFeature.of(stage.service()));
      stage.rule().ifPresent(found::add);
    }
    add(
        found,
        network.blocking() == Blocking.LOSS
            ? NetworkFeature.LOSS_BETWEEN_STATIONS
            : NetworkFeature.BLOCKING_AFTER_SERVICE,
        found.contains(QueueFeature.CAPACITY)
            && network.stages().stream()
                .anyMatch(
                    stage ->
                        stage.next().stream()
                            .map(hop -> network.stages().get(hop.stage()))
                            .anyMatch(
                                next ->
                                    next.station() != stage.station()
                                        && network.station(next).capacity().isPresent())));
    return Collections.unmodifiableSet(found);
  }

  static String summary(NetworkModel network) {
    String type =
        network.has(NetworkFeature.MIXED)
            ? "mixed"
            : network.has(NetworkFeature.CLOSED) ? "closed" : "open";
    long population =
        network.chains().stream().mapToLong(chain -> chain.population().orElse(0)).sum();
    return type
        + " network of "
        + count(network.stations().size(), "station")
        + (network.classes().size() > 1 ? ", " + network.classes().size() + " classes" : "")
        + (population > 0 ? ", " + count(population, "job") + " circulating" : "");
  }

  static Optional<String> bottleneck(NetworkModel network, IntToDoubleFunction utilization) {
    double[] shares =
        IntStream.range(0, network.stations().size()).mapToDouble(utilization).toArray();
    double most = DoubleStream.of(shares).filter(Double::isFinite).max().orElse(0);
    List<String> busiest =
        IntStream.range(0, shares.length)
            .filter(station -> shares[station] >= most * (1 - 1e-9))
            .mapToObj(network.stationNames()::get)
            .toList();
    if (network.stations().size() == 1 || most == 0) {
      return Optional.empty();
    }
    return Optional.of(
        "The bottleneck is `"
            + busiest.get(0)
            + "`, with a utilization of "
            + Words.number(100 * most, 4)
            + "%"
            + (busiest.size() == 1
                ? "."
                : busiest.size() == 2
                    ? "; `" + busiest.get(1) + "` is as busy."
                    : "; " + (busiest.size() - 1) + " other stations are as busy."));
  }

  static Figure.Diagram diagram(NetworkModel network) {
    int drawn = Math.min(MOST_DRAWN, network.stations().size());
    List<String> nodes = new ArrayList<>(network.stationNames().subList(0, drawn));
    Map<List<Integer>, List<String>> labels = new LinkedHashMap<>();
    if (!network.sources().isEmpty()) {
      nodes.addAll(List.of("in", "out"));
    }
    for (Source source : network.sources()) {
      Stage stage = network.stages().get(source.stage());
      if (stage.station() < drawn) {
        label(
            labels,
            drawn,
            stage.station(),
            prefix(network, stage)
                + source.arrivals().meanRate().stream()
                    .mapToObj(rate -> "rate " + Words.number(rate, 3))
                    .findAny()
                    .orElse("arrivals"));
      }
    }
    for (Stage stage :
        network.stages().stream().filter(stage -> stage.station() < drawn).toList()) {
      for (Stage.Hop hop : stage.next()) {
        int to = network.stages().get(hop.stage()).station();
        if (to < drawn) {
          label(
              labels,
              stage.station(),
              to,
              prefix(network, stage)
                  + stage.rule().map(RoutingRule::name).orElse(Words.number(hop.probability(), 3)));
        }
      }
      if (stage.exit() > 0) {
        label(
            labels,
            stage.station(),
            drawn + 1,
            prefix(network, stage) + Words.number(stage.exit(), 3));
      }
    }
    List<Figure.Arrow> arrows = new ArrayList<>();
    labels.forEach(
        (ends, texts) ->
            arrows.add(new Figure.Arrow(ends.get(0), ends.get(1), String.join(", ", texts))));
    return new Figure.Diagram(
        drawn < network.stations().size()
            ? "The first " + drawn + " stations of the network"
            : "The network",
        nodes,
        arrows);
  }

  private static void label(
      Map<List<Integer>, List<String>> labels, int from, int to, String text) {
    labels.computeIfAbsent(List.of(from, to), unused -> new ArrayList<>()).add(text);
  }

  private static String prefix(NetworkModel network, Stage stage) {
    return network.classes().size() > 1 ? network.classes().get(stage.jobClass()).name() + " " : "";
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static void add(Set<Feature> found, Feature feature, boolean present) {
    if (present) {
      found.add(feature);
    }
  }
}
