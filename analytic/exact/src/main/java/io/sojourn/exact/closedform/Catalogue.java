package io.sojourn.exact.closedform;

import static io.sojourn.queue.QueueFeature.ANYTIME_BREAKDOWNS;
import static io.sojourn.queue.QueueFeature.BATCH_ARRIVALS;
import static io.sojourn.queue.QueueFeature.BATCH_SERVICE;
import static io.sojourn.queue.QueueFeature.CLASSES;
import static io.sojourn.queue.QueueFeature.NON_EXPONENTIAL_SERVICE;
import static io.sojourn.queue.QueueFeature.NON_POISSON_ARRIVALS;
import static io.sojourn.queue.QueueFeature.RETRIAL;
import static io.sojourn.queue.QueueFeature.SETUP;

import io.sojourn.exact.markovian.BatchArrivals;
import io.sojourn.exact.markovian.BatchService;
import io.sojourn.exact.markovian.ErlangPhases;
import io.sojourn.exact.markovian.InterruptedServer;
import io.sojourn.exact.markovian.RetrialQueue;
import io.sojourn.exact.markovian.TwoClasses;
import io.sojourn.model.Feature;
import io.sojourn.queue.Breakdowns;
import io.sojourn.queue.CustomerClass;
import io.sojourn.queue.Disciplines;
import io.sojourn.queue.QueueModel;
import io.sojourn.queue.Retrial;
import io.sojourn.queue.ServiceBatch;
import io.sojourn.random.PhaseForm;
import io.sojourn.random.RandomVariable;
import io.sojourn.result.Step;
import io.sojourn.solver.DeclinedException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The named models, each known by its features, and their long-run means. */
final class Catalogue {
  private static final Map<Set<Feature>, Function<Catalogue, Means>> MODELS =
      Map.of(
          Set.of(BATCH_ARRIVALS),
          Catalogue::batchArrivals,
          Set.of(BATCH_SERVICE),
          Catalogue::batchService,
          Set.of(NON_EXPONENTIAL_SERVICE),
          Catalogue::erlangService,
          Set.of(NON_POISSON_ARRIVALS),
          Catalogue::erlangGaps,
          Set.of(RETRIAL),
          Catalogue::retrials,
          Set.of(SETUP),
          Catalogue::setup,
          Set.of(ANYTIME_BREAKDOWNS),
          Catalogue::breakdowns,
          Set.of(CLASSES),
          Catalogue::twoClasses,
          Set.of(CLASSES, Disciplines.PRIORITY),
          Catalogue::twoClasses,
          Set.of(CLASSES, Disciplines.PREEMPTIVE_PRIORITY),
          Catalogue::twoClasses);

  private final QueueModel queue;
  private final double arrivalRate;
  private final double serviceRate;

  private Catalogue(QueueModel queue) {
    this.queue = queue;
    arrivalRate = arrivalRate(queue.classes().get(0));
    serviceRate = serviceRate(queue.classes().get(0));
  }

  static boolean knows(Feature feature) {
    return MODELS.keySet().stream().anyMatch(features -> features.contains(feature));
  }

  /**
   * Returns the means of a queue that has the features of a named model; declines if its laws are
   * others.
   */
  static Optional<Means> of(QueueModel queue) {
    return Optional.ofNullable(MODELS.get(queue.features()))
        .map(model -> model.apply(new Catalogue(queue)));
  }

  static double arrivalRate(CustomerClass customers) {
    return customers.arrivals().meanRate().orElseThrow();
  }

  static double serviceRate(CustomerClass customers) {
    return 1 / customers.service().law().orElseThrow().mean();
  }

  private Means batchArrivals() {
    RandomVariable size = queue.arrivals().batch().orElseThrow();
    double load = arrivalRate / serviceRate;
    double number = BatchArrivals.meanNumber(arrivalRate / size.mean(), size, serviceRate);
    return fromNumber(
        number,
        Step.of("Batches of size X come to one exponential server.")
            .formula(
                "L = ρ (E X + E X²) / (2 E X (1 - ρ))",
                "{} ({} + {}) / (2 × {} (1 - {})) = {}",
                load,
                size.mean(),
                size.moment(2),
                size.mean(),
                load,
                number)
            .from("Shortle et al., section 4.1"));
  }

  private Means batchService() {
    ServiceBatch batch = queue.station().serviceBatch().orElseThrow();
    boolean full = batch.min() == batch.max();
    require(
        full || (batch.min() == 1 && batch.lateJoin()),
        "full batches, or partial ones that latecomers join");
    double root = BatchService.root(arrivalRate, serviceRate, batch.max());
    double number =
        full
            ? BatchService.meanNumberWithFullBatches(arrivalRate, serviceRate, batch.max())
            : BatchService.meanNumberWithPartialBatches(arrivalRate, serviceRate, batch.max());
    Step mean =
        full
            ? Step.of("The server waits for a full batch.")
                .formula(
                    "L = (K - 1) / 2 + r / (1 - r)",
                    "{} + {} / (1 - {}) = {}",
                    (batch.max() - 1) / 2.0,
                    root,
                    root,
                    number)
            : Step.of("Latecomers join the batch, so the count is geometric.")
                .formula("L = r / (1 - r)", "{} / (1 - {}) = {}", root, root, number);
    return fromNumber(
        number,
        Step.of("The balance equations for batches of K have one root between 0 and 1.")
            .formula(
                "μ r^(K + 1) - (λ + μ) r + λ = 0",
                "λ = {}, μ = {}, K = {}: r = {}",
                arrivalRate,
                serviceRate,
                batch.max(),
                root)
            .from("Shortle et al., section 4.2"),
        mean);
  }

  private Means erlangService() {
    int phases = erlangPhases(queue.service().law().orElseThrow());
    double wait = ErlangPhases.meanWaitWithErlangService(arrivalRate, serviceRate, phases);
    return Means.of(
        wait,
        1 / serviceRate,
        Step.of("Each customer brings k exponential phases of work.")
            .formula(
                "Wq = (1 + 1 / k) / 2 × ρ / (μ - λ)",
                "(1 + 1 / {}) / 2 × {} / ({} - {}) = {}",
                phases,
                arrivalRate / serviceRate,
                serviceRate,
                arrivalRate,
                wait)
            .from("Shortle et al., section 4.3.3"));
  }

  private Means erlangGaps() {
    int phases = erlangPhases(queue.arrivals().gaps().orElseThrow());
    double waiting = ErlangPhases.waitProbabilityWithErlangGaps(arrivalRate, serviceRate, phases);
    double wait = ErlangPhases.meanWaitWithErlangGaps(arrivalRate, serviceRate, phases);
    return Means.of(
        wait,
        1 / serviceRate,
        Step.of(
                "A customer arrives after k exponential phases, and waits with the probability σ = r^k.")
            .formula(
                "μ r^(k + 1) - (k λ + μ) r + k λ = 0",
                "λ = {}, μ = {}, k = {}: σ = {}",
                arrivalRate,
                serviceRate,
                phases,
                waiting)
            .from("Shortle et al., section 4.3.4"),
        Step.of("The number that it finds is geometric.")
            .formula(
                "Wq = σ / (μ (1 - σ))",
                "{} / ({} (1 - {})) = {}",
                waiting,
                serviceRate,
                waiting,
                wait));
  }

  private Means retrials() {
    Retrial retrial = queue.station().retrial().orElseThrow();
    double orbit =
        RetrialQueue.meanOrbit(arrivalRate, serviceRate, retrial.rate(), retrial.persistence());
    double busy =
        RetrialQueue.utilization(arrivalRate, serviceRate, retrial.rate(), retrial.persistence());
    double load = arrivalRate / serviceRate;
    Step step =
        retrial.persistence() == 1
            ? Step.of("Each customer in the orbit tries again at the rate γ.")
                .formula(
                    "Lq = ρ² / (1 - ρ) × (1 + μ / γ)",
                    "{}² / (1 - {}) × (1 + {} / {}) = {}",
                    load,
                    load,
                    serviceRate,
                    retrial.rate(),
                    orbit)
                .from("Shortle et al., section 4.5.1")
            : Step.of(
                    "The orbit grows past n as often as it shrinks back. With p(n) for a busy server, retrials at the rate γ and the persistence q, the sums of this series give the means.")
                .formula(
                    "p(n) / p(n - 1) = λ q / (n γ (1 - q + μ / (λ + n γ)))",
                    "utilization = {}, Lq = {}",
                    busy,
                    orbit)
                .from("Shortle et al., section 4.5.2");
    return Means.of(orbit / arrivalRate, busy / arrivalRate, step);
  }

  private Means setup() {
    double setupRate = rate(queue.station().setup().orElseThrow());
    double sojourn = InterruptedServer.meanSojournWithSetup(arrivalRate, serviceRate, setupRate);
    return Means.of(
        sojourn - 1 / serviceRate,
        1 / serviceRate,
        Step.of("A setup at the rate θ adds its mean to the time in M/M/1.")
            .formula(
                "W = 1 / (μ - λ) + 1 / θ",
                "1 / ({} - {}) + 1 / {} = {}",
                serviceRate,
                arrivalRate,
                setupRate,
                sojourn));
  }

  private Means breakdowns() {
    Breakdowns breakdowns = queue.station().breakdowns().orElseThrow();
    double failureRate = rate(breakdowns.uptime());
    double repairRate = rate(breakdowns.repair());
    double sojourn =
        InterruptedServer.meanSojournWithBreakdowns(
            arrivalRate, serviceRate, failureRate, repairRate);
    double atServer = 1 / (serviceRate * breakdowns.availability());
    return Means.of(
        sojourn - atServer,
        atServer,
        Step.of(
                "The server fails at the rate η and is repaired at the rate θ, so it is up for the share a = θ / (η + θ) of the time.")
            .formula(
                "W = (1 + μ η / (η + θ)²) / (a μ - λ)",
                "(1 + {} × {} / {}²) / ({} × {} - {}) = {}",
                serviceRate,
                failureRate,
                failureRate + repairRate,
                breakdowns.availability(),
                serviceRate,
                arrivalRate,
                sojourn));
  }

  private Means twoClasses() {
    require(queue.classes().size() == 2, "two classes");
    CustomerClass low = queue.classes().get(1);
    TwoClasses both = new TwoClasses(arrivalRate, serviceRate, arrivalRate(low), serviceRate(low));
    boolean preempts = queue.has(Disciplines.PREEMPTIVE_PRIORITY);
    boolean ranks = queue.has(Disciplines.PRIORITY);
    TwoClasses.Waits waits =
        preempts ? both.preemptivePriority() : ranks ? both.priority() : both.firstCome();
    String formula =
        preempts
            ? "Wq1 = ρ1 / (μ1 (1 - ρ1)), Wq2 = (R / (1 - ρ) + ρ1 / μ2) / (1 - ρ1)"
            : ranks ? "Wq1 = R / (1 - ρ1), Wq2 = Wq1 / (1 - ρ)" : "Wq1 = Wq2 = R / (1 - ρ)";
    return new Means(
        List.of(waits.high(), waits.low()),
        List.of(waits.high() + 1 / serviceRate, waits.low() + 1 / serviceRate(low)),
        List.of(
            Step.of("An arrival finds this much work at the server.")
                .formula(
                    "R = λ1 / μ1² + λ2 / μ2²",
                    "{} / {}² + {} / {}² = {}",
                    arrivalRate,
                    serviceRate,
                    arrivalRate(low),
                    serviceRate(low),
                    both.meanRemainingService()),
            Step.of("It also waits for all who go before it.")
                .formula(formula, "Wq1 = {}, Wq2 = {}", waits.high(), waits.low())
                .from("Shortle et al., section " + (preempts ? "4.4.3" : "4.4.1"))));
  }

  private Means fromNumber(double number, Step... steps) {
    return Means.of(number / arrivalRate - 1 / serviceRate, 1 / serviceRate, steps);
  }

  /** Of all laws with k phases, only Erlang's has so little variability. */
  private static int erlangPhases(RandomVariable time) {
    int phases = time.scv() > 1e-3 ? time.phases().map(PhaseForm::size).orElse(0) : 0;
    require(Math.abs(phases * time.scv() - 1) < 1e-12, "an Erlang law");
    return phases;
  }

  private static double rate(RandomVariable time) {
    require(time.isExponential(), "exponential times");
    return 1 / time.mean();
  }

  private static void require(boolean condition, String what) {
    if (!condition) {
      throw new DeclinedException("needs " + what);
    }
  }
}
