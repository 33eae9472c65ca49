package io.sojourn.continuoustime.observation;

import io.sojourn.continuoustime.plant.Plant;
import io.sojourn.continuoustime.plant.View;
import io.sojourn.continuoustime.station.Job;
import io.sojourn.continuoustime.station.Node;
import io.sojourn.continuoustime.station.Observer;
import io.sojourn.events.EventList;
import io.sojourn.experiment.Streams;
import io.sojourn.experiment.Tally;
import io.sojourn.expression.Expression;
import io.sojourn.question.Statistic;
import io.sojourn.queue.QueueMeasures;
import io.sojourn.solver.DeclinedException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * All that is observed over a stretch of time in one replication. Each question takes the cheapest
 * route that there is.
 */
public final class Meters {
  private final Plant plant;
  private final EventList clock;
  private final RandomGenerator instants;
  private final List<StateProbe> probes = new ArrayList<>();
  private final Map<Expression.Name, CountProbe> counts = new HashMap<>();
  private final List<Runnable> timeReadings = new ArrayList<>();
  private final List<Runnable> customerReadings = new ArrayList<>();
  private final Visit visit = new Visit();
  private final boolean longRun;
  private boolean stopped;

  public Meters(Plant plant, Streams streams, boolean longRun) {
    this.longRun = longRun;
    this.plant = plant;
    this.clock = plant.site.events;
    this.instants = streams.stream("instants of observation");
  }

  /**
   * Observes a question.
   *
   * @throws DeclinedException if that is not possible
   */
  public void attach(Subject subject, Tally tally) {
    Optional<Plant.Ratio> ratio = Sums.overTime(subject, plant);
    if (ratio.isPresent()) {
      timeReadings.add(reading(ratio.get(), tally));
    } else if (subject.occasion == Subject.Occasion.STATE) {
      attachState(subject, tally);
    } else {
      View view = plant.view(subject.scope);
      Sums.overCustomers(subject, view, longRun, plant)
          .ifPresentOrElse(
              sums -> customerReadings.add(reading(sums, tally)),
              () -> attachObserver(subject, view, tally));
    }
  }

  /** Tells whether {@link #elapse} must be called before each event. */
  public boolean watchesState() {
    return !stopped && !probes.isEmpty();
  }

  /** Observes the present state until a time. */
  public void elapse(double until) {
    double duration = until - clock.now();
    if (duration > plant.site.rounding()) {
      for (int i = 0; i < probes.size(); i++) {
        probes.get(i).observe(clock.now(), duration);
      }
    }
  }

  /** Hands the time averages to their tallies, while the accounts are closed. */
  public void readTimeAverages() {
    timeReadings.forEach(Runnable::run);
  }

  /** Observes nothing more but the customers who leave. */
  public void stopClock() {
    stopped = true;
  }

  public void readCustomerAverages() {
    customerReadings.forEach(Runnable::run);
  }

  private static Runnable reading(Plant.Ratio ratio, Tally tally) {
    return () -> tally.addRatio(ratio.numerator().getAsDouble(), ratio.denominator().getAsDouble());
  }

  private void attachState(Subject subject, Tally tally) {
    boolean slopes = subject.uses(QueueMeasures.WORKLOAD);
    if (subject.names.size() == 1
        && !slopes
        && ((Statistic) subject.question).type() != Statistic.Type.QUANTILE) {
      counts.computeIfAbsent(subject.names.get(0), this::newCount).add(subject.formula, tally);
      return;
    }
    // The workload falls between events. A random instant gives any statistic of it without bias.
    boolean steady =
        plant.lanes.stream()
            .allMatch(lane -> lane.usual.pace == null || lane.usual.pace.isSteady());
    boolean middle = !slopes || (steady && !subject.plainName().isEmpty());
    StateReader reader = new StateReader(subject, plant);
    probes.add(
        (from, duration) ->
            tally.add(
                reader.applyAsDouble(from + duration * (middle ? 0.5 : instants.nextDouble())),
                duration));
  }

  private CountProbe newCount(Expression.Name name) {
    CountProbe probe = new CountProbe(StateReader.quantity(name, plant));
    probes.add(probe);
    timeReadings.add(probe::flush);
    return probe;
  }

  private void attachObserver(Subject subject, View view, Tally tally) {
    Spells.Sink durations =
        duration ->
            tally.add(
                subject.ofDuration(duration, EventList.rounding(Math.max(duration, clock.now()))),
                stopped ? 0 : 1);
    switch (subject.occasion) {
      case CUSTOMER -> {
        Tagged.needLaws(view);
        ToDoubleFunction<Visit> value = subject.ofCustomer();
        onLeaving(view, job -> tally.add(value.applyAsDouble(visit.of(job, clock))));
      }
      case BUSY_PERIOD -> Spells.watchBusyPeriods(view, () -> {}, durations);
      case DEPARTURE -> view.observe(new Spells.Departures(plant.site, durations));
      default -> attachCounter(subject.plainName(), view, tally);
    }
  }

  private void attachCounter(String name, View view, Tally tally) {
    double[] held = new double[1];
    switch (name) {
      case "start_rate" -> {
        Node node = view.nodes().get(0);
        if (!node.onSwitchOn(() -> held[0]++)) {
          Spells.watchBusyPeriods(plant.everybodyAt(node), () -> held[0]++, duration -> {});
        }
        timeReadings.add(
            () -> {
              tally.addRatio(held[0], plant.elapsed());
              held[0] = 0;
            });
      }
      case "max_queue" -> {
        probes.add((from, duration) -> held[0] = Math.max(held[0], view.queued()));
        timeReadings.add(() -> tally.add(held[0]));
      }
      case "max_wait" -> {
        onLeaving(view, job -> held[0] = Math.max(held[0], job.waited));
        customerReadings.add(() -> tally.add(held[0]));
      }
      default -> throw new DeclinedException("has no way to observe it");
    }
  }

  private static void onLeaving(View view, Consumer<Job> action) {
    view.observe(
        new Observer() {
          @Override
          public void left(Job job) {
            if (job.counted) {
              action.accept(job);
            }
          }
        });
  }
}
