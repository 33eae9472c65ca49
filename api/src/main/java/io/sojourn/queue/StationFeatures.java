package io.sojourn.queue;

import io.sojourn.model.Feature;
import java.util.Set;

/** Lists what sets a station apart from one exponential server with endless room. */
final class StationFeatures {
  private StationFeatures() {}

  static Set<Feature> of(Station station) {
    FeatureSet features = new FeatureSet();
    station.service().ifPresent(own -> features.addAll(QueueFeature.of(own)));
    features.addPatience(station.patience());
    features.add(QueueFeature.BATCH_SERVICE, station.serviceBatch().isPresent());
    features.add(
        QueueFeature.SEVERAL_SERVERS,
        station.servers() instanceof Servers.Fixed && station.servers().most() > 1);
    features.add(QueueFeature.UNLIMITED_SERVERS, station.servers() instanceof Servers.Unlimited);
    features.add(QueueFeature.UNEQUAL_SERVERS, station.servers() instanceof Servers.Unequal);
    features.add(QueueFeature.SERVER_SCHEDULE, station.servers() instanceof Servers.Scheduled);
    features.add(QueueFeature.CAPACITY, station.capacity().isPresent());
    features.add(station.discipline(), !station.discipline().equals(Disciplines.FCFS));
    station
        .balking()
        .ifPresent(
            join ->
                features.add(
                    join.dependsOnWait() ? QueueFeature.BALKING_ON_WAIT : QueueFeature.BALKING,
                    true));
    features.add(QueueFeature.RETRIAL, station.retrial().isPresent());
    station
        .vacation()
        .ifPresent(
            away ->
                features.add(
                    away.repeat() ? QueueFeature.VACATIONS : QueueFeature.SINGLE_VACATION, true));
    features.add(QueueFeature.THRESHOLD, station.startAt() > 1);
    features.add(QueueFeature.SETUP, station.setup().isPresent());
    features.add(QueueFeature.FIRST_SERVICE, station.firstService().isPresent());
    station
        .breakdowns()
        .ifPresent(
            b ->
                features.add(
                    b.when() == Breakdowns.When.BUSY
                        ? QueueFeature.BUSY_BREAKDOWNS
                        : QueueFeature.ANYTIME_BREAKDOWNS,
                    true));
    station
        .adjustments()
        .ifPresent(
            a ->
                features.add(
                    a instanceof Adjustments.Planned
                        ? QueueFeature.PLANNED_ADJUSTMENTS
                        : QueueFeature.RANDOM_ADJUSTMENTS,
                    true));
    features.add(QueueFeature.LOTS, station.lots().isPresent());
    features.add(QueueFeature.INITIAL, station.initial() > 0);
    return features.all();
  }
}
