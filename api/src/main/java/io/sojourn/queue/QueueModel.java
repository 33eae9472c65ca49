package io.sojourn.queue;

import static io.sojourn.queue.QueueMeasures.L;
import static io.sojourn.queue.QueueMeasures.LQ;
import static io.sojourn.queue.QueueMeasures.W;
import static io.sojourn.queue.QueueMeasures.WQ;

import io.sojourn.error.ModelException;
import io.sojourn.expression.Unit;
import io.sojourn.model.Feature;
import io.sojourn.model.Model;
import io.sojourn.question.Question;
import io.sojourn.question.Vocabulary;
import io.sojourn.random.ArrivalProcess;
import io.sojourn.random.RandomVariable;
import io.sojourn.random.Times;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/** One station and the customers who come to it. */
public final class QueueModel implements Model {
  private final Station station;
  private final List<CustomerClass> classes;
  private final OptionalInt population;
  private final int spares;
  private final OptionalDouble horizon;
  private final Set<Feature> features;

  private QueueModel(Builder built) {
    station = new Station(built);
    classes = built.allClasses();
    population = built.population;
    spares = built.spares;
    horizon = built.horizon;
    features = findFeatures();
    QueueChecks.check(this);
  }

  /** Builds a queue. It needs arrivals and a service, or classes. */
  public static final class Builder extends StationBuilder<Builder> {
    private Optional<ArrivalProcess> arrivals = Optional.empty();
    private final List<CustomerClass> classes = new ArrayList<>();
    private OptionalInt population = OptionalInt.empty();
    private int spares;
    private OptionalDouble horizon = OptionalDouble.empty();

    private Builder() {}

    @Override
    Builder self() {
      return this;
    }

    /** Sets the arrivals; with a population, those of each operating unit. */
    public Builder arrivals(ArrivalProcess process) {
      arrivals = Optional.of(process);
      return this;
    }

    /** Sets the law of the time between arrivals. */
    public Builder arrivals(RandomVariable gap) {
      return arrivals(ArrivalProcess.renewal(gap));
    }

    /**
     * Adds a class, below those before it in priority. Without a patience of its own it takes the
     * queue's.
     */
    public Builder addClass(CustomerClass customers) {
      classes.add(customers);
      return this;
    }

    /** Makes the source finite: at most so many units operate. */
    public Builder population(int units) {
      population = OptionalInt.of(units);
      return this;
    }

    /** Adds units that stand by, and operate when others have failed. */
    public Builder spares(int units) {
      spares = units;
      return this;
    }

    /** Makes the measures cover the time from 0 to this, not the long run. */
    public Builder horizon(double time) {
      horizon = OptionalDouble.of(Times.checkedHorizon(time));
      return this;
    }

    /**
     * Returns the queue.
     *
     * @throws ModelException if something is missing, or the settings contradict each other
     */
    public QueueModel build() {
      return new QueueModel(this);
    }

    private List<CustomerClass> allClasses() {
      if (classes.isEmpty()) {
        return List.of(
            new CustomerClass(
                "",
                arrivals.orElseThrow(
                    () ->
                        new ModelException(
                            "`arrivals` is missing. Add it, for instance `arrivals: {rate: 24/h}`.")),
                service.orElseThrow(
                    () ->
                        new ModelException(
                            "`service` is missing. Add it, for instance `service: {mean: 6 min}`.")),
                patience));
      }
      ModelException.check(
          arrivals.isEmpty(),
          "arrivals",
          () -> "there are `arrivals` beside the classes. Give each class its own.");
      ModelException.check(
          classes.stream()
                  .map(CustomerClass::name)
                  .filter(name -> !name.isEmpty())
                  .distinct()
                  .count()
              == classes.size(),
          "classes",
          () -> "a class has no name, or the same as another. Give each its own.");
      return classes.stream()
          .map(
              c ->
                  new CustomerClass(
                      c.name(), c.arrivals(), c.service(), c.patience().or(() -> patience)))
          .toList();
    }
  }

  /** Starts a queue with one server and endless room. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts a queue that is like this one. */
  public Builder toBuilder() {
    Builder builder = builder().station(station).spares(spares);
    builder.population = population;
    builder.horizon = horizon;
    if (!has(QueueFeature.CLASSES)) {
      return builder.arrivals(arrivals());
    }
    classes.forEach(builder::addClass);
    return builder;
  }

  /** Returns the servers and the room. */
  public Station station() {
    return station;
  }

  /**
   * Returns the classes, highest priority first. A queue without named classes has one with an
   * empty name.
   */
  public List<CustomerClass> classes() {
    return classes;
  }

  /** Returns the arrivals of a queue with one class. */
  public ArrivalProcess arrivals() {
    return onlyClass().arrivals();
  }

  /** Returns the service of a queue with one class. */
  public Service service() {
    return onlyClass().service();
  }

  /** Returns the patience of a queue with one class. */
  public Optional<RandomVariable> patience() {
    return onlyClass().patience();
  }

  /**
   * Returns the most units that operate, if the source is finite. All classes draw on the same
   * units.
   */
  public OptionalInt population() {
    return population;
  }

  /** Returns the number of units that stand by. */
  public int spares() {
    return spares;
  }

  /** Returns the time that the measures cover, unless it is the long run. */
  public OptionalDouble horizon() {
    return horizon;
  }

  /** Tells whether the queue has a feature. */
  public boolean has(Feature feature) {
    return features.contains(feature);
  }

  /** Tells whether the measures cover a horizon or a trace, not the long run. */
  public boolean isFinite() {
    return horizon.isPresent()
        || classes.stream()
            .allMatch(
                c ->
                    c.arrivals().instants() instanceof ArrivalProcess.Trace
                        || c.service() instanceof Service.Sequence);
  }

  @Override
  public Set<Feature> features() {
    return features;
  }

  @Override
  public String summary() {
    return QueueSummary.of(this);
  }

  @Override
  public Vocabulary vocabulary() {
    return QueueQuestions.vocabulary(this);
  }

  @Override
  public List<Question> usualMeasures() {
    return QueueQuestions.usual(this);
  }

  @Override
  public List<Question> usualMeans() {
    return List.of(L, LQ, W, WQ);
  }

  @Override
  public List<RandomVariable> laws() {
    List<RandomVariable> laws = new ArrayList<>(station.laws());
    for (CustomerClass customers : classes) {
      laws.addAll(customers.arrivals().laws());
      laws.addAll(customers.service().laws());
      customers.patience().ifPresent(laws::add);
    }
    return laws;
  }

  @Override
  public void checkStable(Optional<Unit> unit) {
    Stability.check(this, unit);
  }

  @Override
  public String toString() {
    return summary();
  }

  private CustomerClass onlyClass() {
    if (classes.size() > 1) {
      throw new IllegalStateException("this queue has several classes; ask each of classes()");
    }
    return classes.get(0);
  }

  private Set<Feature> findFeatures() {
    FeatureSet found = new FeatureSet();
    for (CustomerClass customers : classes) {
      found.addAll(QueueFeature.of(customers.arrivals()));
      found.addAll(QueueFeature.of(customers.service()));
      found.addPatience(customers.patience());
      found.add(QueueFeature.CLASSES, !customers.name().isEmpty());
      found.add(
          QueueFeature.WHOLE_BATCH_ADMISSION,
          customers.arrivals().batch().isPresent()
              && station.capacity().isPresent()
              && station.admission() != Admission.PARTIAL);
    }
    found.addAll(station.features());
    found.add(QueueFeature.FINITE_SOURCE, population.isPresent());
    found.add(QueueFeature.SPARES, spares > 0);
    found.add(QueueFeature.HORIZON, horizon.isPresent());
    return found.all();
  }
}
