package io.sojourn.exact.mg1;

import static io.sojourn.exact.findings.ExactQueueSolver.hasAny;
import static io.sojourn.queue.QueueFeature.ANYTIME_BREAKDOWNS;
import static io.sojourn.queue.QueueFeature.BALKING;
import static io.sojourn.queue.QueueFeature.BATCH_ARRIVALS;
import static io.sojourn.queue.QueueFeature.BUSY_BREAKDOWNS;
import static io.sojourn.queue.QueueFeature.CLASSES;
import static io.sojourn.queue.QueueFeature.FIRST_SERVICE;
import static io.sojourn.queue.QueueFeature.INITIAL;
import static io.sojourn.queue.QueueFeature.NON_EXPONENTIAL_SERVICE;
import static io.sojourn.queue.QueueFeature.RANDOM_ADJUSTMENTS;
import static io.sojourn.queue.QueueFeature.RETRIAL;
import static io.sojourn.queue.QueueFeature.SETUP;
import static io.sojourn.queue.QueueFeature.SINGLE_VACATION;
import static io.sojourn.queue.QueueFeature.THRESHOLD;
import static io.sojourn.queue.QueueFeature.VACATIONS;

import io.sojourn.discipline.Discipline;
import io.sojourn.distributions.transform.Transform;
import io.sojourn.expression.Expression;
import io.sojourn.model.Feature;
import io.sojourn.queue.CustomerClass;
import io.sojourn.queue.Disciplines;
import io.sojourn.queue.QueueModel;
import io.sojourn.queue.Service;
import io.sojourn.queue.Station;
import io.sojourn.random.RandomVariable;
import io.sojourn.solver.DeclinedException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A queue of the M/G/1 family, with its laws as transforms. */
final class SingleServer {
  static final List<Feature> FEATURES =
      List.of(
          NON_EXPONENTIAL_SERVICE,
          BATCH_ARRIVALS,
          CLASSES,
          BALKING,
          RETRIAL,
          VACATIONS,
          SINGLE_VACATION,
          THRESHOLD,
          SETUP,
          FIRST_SERVICE,
          BUSY_BREAKDOWNS,
          ANYTIME_BREAKDOWNS,
          RANDOM_ADJUSTMENTS,
          INITIAL,
          Disciplines.LCFS,
          Disciplines.RANDOM,
          Disciplines.PS,
          Disciplines.LCFS_PREEMPTIVE,
          Disciplines.SPT,
          Disciplines.SRPT,
          Disciplines.PRIORITY,
          Disciplines.PREEMPTIVE_PRIORITY);

  final QueueModel model;
  final Station station;
  final List<Traffic> classes;
  final Traffic all;

  /** The time at the server of the first customer of a busy period, if it is special. */
  final Optional<Transform> firstService;

  private final boolean twoMomentsOnly;

  /**
   * With {@code twoMomentsOnly}, whatever needs more than two moments of a general law comes out as
   * NaN.
   */
  SingleServer(QueueModel model, boolean twoMomentsOnly) {
    this.model = model;
    this.station = model.station();
    this.twoMomentsOnly = twoMomentsOnly;
    this.classes = model.classes().stream().map(this::traffic).toList();
    this.all = Traffic.merged(classes);
    this.firstService = station.firstService().map(time -> atServer(transform(time)));
    if (!(all.load() < 1)) {
      throw new DeclinedException("needs a load below 100%");
    }
  }

  /** Returns why the decompositions do not hold for a mix of features, if they do not. */
  static Optional<String> obstacle(QueueModel model) {
    Station station = model.station();
    boolean rests = hasAny(model, VACATIONS, SINGLE_VACATION, THRESHOLD, SETUP);
    boolean stretched =
        hasAny(model, BUSY_BREAKDOWNS, ANYTIME_BREAKDOWNS, RANDOM_ADJUSTMENTS, FIRST_SERVICE);
    boolean plain = !rests && !stretched && !model.has(BATCH_ARRIVALS);
    boolean several = model.classes().size() > 1;
    return Stream.of(
            Map.entry(
                station
                    .balking()
                    .filter(
                        join ->
                            !(join.expression() instanceof Expression.Literal chance
                                && chance.value() > 0))
                    .isPresent(),
                "needs a constant `join` above 0"),
            Map.entry(
                station
                    .breakdowns()
                    .filter(failures -> !failures.uptime().isExponential())
                    .isPresent(),
                "needs an exponential uptime"),
            Map.entry(
                model.has(ANYTIME_BREAKDOWNS) && (rests || model.has(FIRST_SERVICE)),
                "does not handle breakdowns at any time with vacations, switching on or a `first_service`"),
            Map.entry(
                model.has(FIRST_SERVICE)
                    && (station.vacation().isPresent()
                        || (model.has(THRESHOLD) && hasAny(model, BATCH_ARRIVALS))),
                "does not handle a `first_service` with vacations, or with both batches and `start_at`"),
            Map.entry(
                model.has(FIRST_SERVICE)
                    && !station.discipline().equals(Disciplines.FCFS)
                    && hasAny(model, THRESHOLD, SETUP, BATCH_ARRIVALS),
                "needs the customer with the `first_service` to be served first"),
            Map.entry(
                several && hasAny(model, FIRST_SERVICE, THRESHOLD),
                "does not handle classes with a `first_service` or `start_at`"),
            Map.entry(
                !plain
                    && hasAny(
                        model,
                        Disciplines.PS,
                        Disciplines.LCFS_PREEMPTIVE,
                        Disciplines.SPT,
                        Disciplines.SRPT),
                "handles this discipline only without batches, rests and interruptions"),
            Map.entry(
                stretched && model.has(Disciplines.PREEMPTIVE_PRIORITY),
                "does not handle preemption with breakdowns, adjustments or a `first_service`"),
            Map.entry(
                station
                    .retrial()
                    .filter(
                        orbit ->
                            orbit.persistence() < 1
                                || rests
                                || several
                                || !station.discipline().equals(Disciplines.FCFS)
                                || hasAny(model, ANYTIME_BREAKDOWNS, FIRST_SERVICE, BALKING))
                    .isPresent(),
                "handles retrials only for one class that never gives up, at a server that never rests"))
        .filter(Map.Entry::getKey)
        .map(Map.Entry::getValue)
        .findFirst();
  }

  Transform transform(RandomVariable law) {
    return twoMomentsOnly && law.isGeneral() ? Transform.ofTwoMoments(law) : Transform.of(law);
  }

  /**
   * Tells whether the order of service ignores the classes and the service times, and never
   * interrupts.
   */
  boolean isBlind() {
    return Set.of(Disciplines.FCFS, Disciplines.LCFS, Disciplines.RANDOM).contains(discipline());
  }

  /** Returns the discipline; with one class, priority is first come. */
  Discipline discipline() {
    return classes.size() == 1
            && hasAny(model, Disciplines.PRIORITY, Disciplines.PREEMPTIVE_PRIORITY)
        ? Disciplines.FCFS
        : station.discipline();
  }

  /**
   * Tells whether the times at the server are independent and alike, in the order in which they are
   * served.
   */
  boolean servesAlike() {
    List<Service> services =
        model.classes().stream().map(CustomerClass::service).distinct().toList();
    if (services.size() > 1) {
      return isBlind() && all.comesSingly();
    }
    return isBlind()
        || discipline().equals(Disciplines.PRIORITY)
        || (discipline().equals(Disciplines.PREEMPTIVE_PRIORITY)
            && services
                .get(0)
                .law()
                .filter(law -> law.isExponential() && !law.isGeneral())
                .isPresent());
  }

  private Traffic traffic(CustomerClass customers) {
    double rate = 1 / customers.arrivals().gaps().orElseThrow().mean();
    double joins = station.balking().map(join -> join.at(0, 0)).orElse(1.0);
    Transform offered = customers.arrivals().batch().map(Transform::of).orElse(Transform.one());
    Transform joined = Transform.one().orElse(joins, Transform.zero()).repeated(offered);
    Transform batch = joined.positive() == 1 ? joined : Transform.one().plus(joined.lessOne());
    Transform size = transform(customers.service().law().orElseThrow());
    Transform service = atServer(size);
    return new Traffic(
        customers.name(),
        rate * joined.positive(),
        batch,
        size,
        service,
        service.repeated(batch),
        rate * offered.mean() * (1 - joins));
  }

  /**
   * Adjustments add to a service, and repairs break into both. Van Foreest, sections 6.3 and 6.4.
   */
  private Transform atServer(Transform size) {
    Transform adjusted =
        station
            .adjustments()
            .map(
                extra ->
                    size.plus(transform(extra.duration()).orElse(extra.share(), Transform.zero())))
            .orElse(size);
    return station
        .breakdowns()
        .map(
            failures ->
                adjusted.interrupted(1 / failures.uptime().mean(), transform(failures.repair())))
        .orElse(adjusted);
  }
}
