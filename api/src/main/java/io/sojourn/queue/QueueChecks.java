package io.sojourn.queue;

import io.sojourn.error.ModelException;
import io.sojourn.random.ArrivalProcess;
import java.util.Map;
import java.util.OptionalInt;

/** Finds the settings of a queue that contradict each other. */
final class QueueChecks {
  private QueueChecks() {}

  static void check(QueueModel queue) {
    checkSource(queue);
    queue.classes().forEach(QueueChecks::checkTrace);
  }

  private static void checkSource(QueueModel queue) {
    Station station = queue.station();
    OptionalInt population = queue.population();
    int spares = queue.spares();
    ModelException.check(
        spares >= 0, "spares", () -> "`spares` is " + spares + ". Give 0 or more.");
    ModelException.check(
        spares == 0 || population.isPresent(),
        "spares",
        () -> "there are `spares`, but no units that they stand by for. Add a `population`.");
    if (population.isEmpty()) {
      return;
    }
    long units = (long) population.getAsInt() + spares;
    ModelException.check(
        population.getAsInt() >= 1,
        "population",
        () -> "`population` is " + population.getAsInt() + ". Give 1 or more.");
    ModelException.check(
        station.initial() <= units,
        "initial",
        () ->
            "`initial` is "
                + station.initial()
                + ", but there are only "
                + units
                + " units. Lower it.");
    Map.Entry<String, Integer> awaited = station.mostAwaited();
    ModelException.check(
        awaited.getValue() <= units,
        awaited.getKey(),
        () ->
            "service waits for "
                + awaited.getValue()
                + " customers, but there are only "
                + units
                + " units, so it never starts. Wait for fewer.");
    ModelException.check(
        queue.classes().stream()
            .noneMatch(c -> c.arrivals().instants() instanceof ArrivalProcess.Trace),
        "population",
        () -> "a trace gives every arrival, so it cannot have a `population`. Remove one of them.");
  }

  private static void checkTrace(CustomerClass customers) {
    if (customers.arrivals() instanceof ArrivalProcess.Trace trace
        && customers.service() instanceof Service.Sequence sequence
        && sequence.times().size() < trace.times().size()) {
      throw new ModelException(
              "there are "
                  + trace.times().size()
                  + " arrivals, but "
                  + sequence.times().size()
                  + " service times. Give one for each.")
          .under("classes", customers.name(), "service", "sequence");
    }
  }
}
