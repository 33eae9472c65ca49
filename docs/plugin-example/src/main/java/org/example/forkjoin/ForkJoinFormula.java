package org.example.forkjoin;

import io.sojourn.model.Feature;
import io.sojourn.result.Kind;
import io.sojourn.result.Step;
import io.sojourn.solver.Fit;
import io.sojourn.solver.Inquiry;
import io.sojourn.solver.Solver;
import java.util.List;

/**
 * The closed form for two exponential servers. It is due to Nelson and Tantawi (1988), and the
 * tests hold it against {@link ForkJoinSimulator}.
 */
public final class ForkJoinFormula implements Solver<ForkJoin> {
  @Override
  public String name() {
    return "nelson-tantawi";
  }

  @Override
  public String description() {
    return "The mean response time of two exponential servers in parallel.";
  }

  @Override
  public Class<ForkJoin> modelType() {
    return ForkJoin.class;
  }

  @Override
  public Kind kind() {
    return Kind.EXACT;
  }

  @Override
  public boolean handles(Feature feature) {
    return false;
  }

  @Override
  public Fit assess(ForkJoin model) {
    return Fit.rank(Fit.CLOSED_FORM);
  }

  @Override
  public void solve(ForkJoin model, Inquiry inquiry) {
    double rate = model.arrivalRate();
    double load = model.load();
    double alone = model.service().mean() / (1 - load);
    double response = (12 - load) / 8 * alone;
    inquiry.offer(ForkJoin.RESPONSE, () -> response);
    inquiry.offer(ForkJoin.JOBS, () -> rate * response);
    inquiry.offer(ForkJoin.THROUGHPUT, () -> rate);
    inquiry.explain(
        () ->
            List.of(
                Step.of("Each server alone is an M/M/1 queue.")
                    .formula(
                        "T = E(S) / (1 - ρ)",
                        "{} / (1 - {}) = {}",
                        model.service().mean(),
                        load,
                        alone),
                Step.of(
                        "A job waits for the slower of its tasks. Independent queues would make that 1.5 T, but these share their arrivals.")
                    .formula(
                        "W = (12 - ρ) / 8 · T", "(12 - {}) / 8 · {} = {}", load, alone, response),
                Step.of("Little's law gives the number of jobs.")
                    .formula("L = λ W", "{} · {} = {}", rate, response, rate * response)));
  }
}
