package io.sojourn.approximate.limits;

import io.sojourn.exact.Erlang;
import io.sojourn.exact.declared.DeclaredSolver;
import io.sojourn.model.Feature;
import io.sojourn.queue.QueueFeature;
import io.sojourn.queue.QueueMeasures;
import io.sojourn.queue.QueueModel;
import io.sojourn.queue.Retrial;
import io.sojourn.result.Kind;
import io.sojourn.result.Step;
import io.sojourn.solver.DeclinedException;
import io.sojourn.solver.Fit;
import io.sojourn.solver.Inquiry;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * A retrial queue in which retrials find the servers as they are on average. All attempts together
 * then meet Erlang B, and their rate is a fixed point. It suits slow retrials. Shortle et al.,
 * section 4.5.3.
 */
public final class SlowRetrialSolver extends DeclaredSolver<QueueModel> {
  private static final Set<Feature> HANDLED =
      Set.of(
          QueueFeature.RETRIAL,
          QueueFeature.SEVERAL_SERVERS,
          QueueFeature.NON_EXPONENTIAL_SERVICE,
          QueueFeature.INITIAL);

  /** Creates the solver. */
  public SlowRetrialSolver() {
    super(
        QueueModel.class,
        Kind.APPROXIMATION,
        "retrials-see-time-averages",
        "A retrial queue as a loss system fed by its own overflow.",
        HANDLED);
  }

  @Override
  public Fit assess(QueueModel model) {
    return model.has(QueueFeature.RETRIAL)
        ? Fit.ON_REQUEST
        : Fit.declined("needs a `retrial` orbit");
  }

  @Override
  public void solve(QueueModel model, Inquiry inquiry) {
    Retrial orbit = model.station().retrial().orElseThrow();
    double rate = model.arrivals().meanRate().orElseThrow();
    double service = model.service().law().orElseThrow().mean();
    int servers = model.station().servers().most();
    UnivariateFunction surplus =
        tries ->
            tries
                    * (1
                        - orbit.persistence()
                            * Erlang.lossProbability(servers, tries * rate * service))
                - 1;
    double most = 2;
    while (surplus.value(most) < 0) {
      most *= 2;
      if (most > 1e15) {
        throw new DeclinedException("finds no fixed point");
      }
    }
    double attempts = rate * new BrentSolver(1e-14, 1e-14, 0).solve(500, surplus, 1, most);
    double blocked = Erlang.lossProbability(servers, attempts * service);
    double waiting = attempts * blocked * orbit.persistence() / orbit.rate();
    double busy = attempts * (1 - blocked) * service;
    inquiry.offer(QueueMeasures.LQ, () -> waiting);
    inquiry.offer(QueueMeasures.L, () -> waiting + busy);
    inquiry.offer(QueueMeasures.WQ, () -> waiting / rate);
    inquiry.offer(QueueMeasures.W, () -> (waiting + busy) / rate);
    inquiry.offer(QueueMeasures.UTILIZATION, () -> busy / servers);
    inquiry.offer(QueueMeasures.THROUGHPUT, () -> attempts * (1 - blocked));
    inquiry.offer(QueueMeasures.ATTEMPT_RATE, () -> attempts);
    inquiry.offer(QueueMeasures.P_WAIT, () -> blocked);
    inquiry.offer(
        QueueMeasures.P_ABANDON, () -> attempts * blocked * (1 - orbit.persistence()) / rate);
    if (orbit.rate() * service > 0.1) {
      inquiry.warn(
          "`"
              + name()
              + "` is meant for retrials ten times slower than service; with faster ones it gives too small an orbit.");
    }
    inquiry.explain(
        () ->
            List.of(
                Step.of(
                        "Attempts are arrivals and retrials. A share B fails, by Erlang B at their load, and a share q of those tries again.")
                    .formula(
                        "Λ = λ + q Λ B(c, Λ E(S))",
                        "{} + {} × {} × {} = {}",
                        rate,
                        orbit.persistence(),
                        attempts,
                        blocked,
                        attempts)
                    .from("Shortle et al., (4.82) to (4.85)"),
                Step.of("Each customer in the orbit retries at rate γ.")
                    .formula(
                        "Lq = (Λ - λ) / γ",
                        "({} - {}) / {} = {}",
                        attempts,
                        rate,
                        orbit.rate(),
                        waiting)));
  }
}
