package io.sojourn.continuoustime.observation;

import io.sojourn.continuoustime.plant.Plant;
import io.sojourn.continuoustime.plant.View;
import io.sojourn.continuoustime.station.Account;
import io.sojourn.question.Measure;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;

/**
 * The measures that are ratios of the accounts' sums, and so cost nothing while a replication runs.
 */
final class Sums {
  private Sums() {}

  /** Returns a measure of a stretch of time. */
  static Optional<Plant.Ratio> overTime(Subject subject, Plant plant) {
    Optional<Plant.Ratio> own =
        subject.question instanceof Measure measure ? plant.ownMeasure(measure) : Optional.empty();
    if (own.isPresent()
        || subject.plainName().isEmpty()
        || plant.ownState(subject.plainName(), subject.scope).isPresent()) {
      return own;
    }
    View view = plant.view(subject.scope);
    DoubleSupplier elapsed = plant::elapsed;
    return Optional.ofNullable(
        switch (subject.plainName()) {
          case "n" ->
              new Plant.Ratio(() -> view.overPlaces(account -> account.presentArea), elapsed);
          case "nq" ->
              new Plant.Ratio(() -> view.overPlaces(account -> account.queuedArea), elapsed);
          case "utilization" -> utilization(view, plant);
          case "arrival_rate" -> new Plant.Ratio(sum(view, account -> account.arrivals), elapsed);
          case "entry_rate" -> new Plant.Ratio(sum(view, account -> account.entries), elapsed);
          case "throughput" -> new Plant.Ratio(sum(view, account -> account.completions), elapsed);
          case "attempt_rate" ->
              new Plant.Ratio(sum(view, account -> account.arrivals + account.retries), elapsed);
          case "p_block" ->
              new Plant.Ratio(
                  sum(view, account -> account.arrivals - account.entries),
                  sum(view, account -> account.arrivals));
          default -> null;
        });
  }

  /**
   * Returns a mean over the customers who left. In the long run, mean times come from the areas by
   * Little's law, which also counts the time of those whom a discipline keeps waiting past the
   * run's end.
   */
  static Optional<Plant.Ratio> overCustomers(
      Subject subject, View view, boolean longRun, Plant plant) {
    boolean byArea = longRun && view.places().equals(view.customers());
    DoubleSupplier leavers = sum(view, account -> account.leavers);
    // A finite run goes on until all who can leave have left, so the rest wait for ever.
    ToDoubleFunction<Account> stranded =
        account ->
            !longRun && plant.isOpen()
                ? Math.min(account.present, account.entries - account.leavers)
                : 0;
    return Optional.ofNullable(
        switch (subject.plainName()) {
          case "wait" ->
              new Plant.Ratio(
                  sum(view, account -> byArea ? account.queuedArea : account.waits), leavers);
          case "sojourn" ->
              new Plant.Ratio(
                  sum(view, account -> byArea ? account.presentArea : account.sojourns), leavers);
          case "p_wait" ->
              new Plant.Ratio(
                  sum(view, account -> account.delayed + stranded.applyAsDouble(account)),
                  sum(view, account -> account.leavers + stranded.applyAsDouble(account)));
          case "p_abandon" -> new Plant.Ratio(sum(view, account -> account.abandoned), leavers);
          case "total_wait" -> new Plant.Ratio(sum(view, account -> account.waits), () -> 1);
          default -> null;
        });
  }

  private static Plant.Ratio utilization(View view, Plant plant) {
    if (Double.isInfinite(view.serverTime().applyAsDouble(0, 1))) {
      return new Plant.Ratio(() -> 0, () -> 1);
    }
    return new Plant.Ratio(
        () -> view.overPlaces(account -> account.serverArea),
        () ->
            plant.elapsed() == 0
                ? 0
                : view.serverTime().applyAsDouble(plant.lastReset(), plant.site.time()));
  }

  private static DoubleSupplier sum(View view, ToDoubleFunction<Account> value) {
    return () -> view.overCustomers(value);
  }
}
