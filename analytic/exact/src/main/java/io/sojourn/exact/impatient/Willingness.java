package io.sojourn.exact.impatient;

import io.sojourn.exact.findings.CommonStep;
import io.sojourn.exact.findings.Cumulative;
import io.sojourn.expression.Expression;
import io.sojourn.expression.Operator;
import io.sojourn.expression.Range;
import io.sojourn.queue.Balking;
import io.sojourn.queue.QueueModel;
import io.sojourn.random.RandomVariable;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The chance that an arrival who faces a wait stays to be served: that its patience lasts, or that
 * it joins.
 */
record Willingness(Optional<RandomVariable> patience, Optional<Balking> balking) {
  Willingness(QueueModel model) {
    this(model.patience(), model.station().balking());
  }

  static Optional<String> obstacle(QueueModel model) {
    Optional<Balking> balking = model.station().balking();
    if (balking.isPresent() && model.patience().isPresent()) {
      return Optional.of("does not handle balking and patience together");
    }
    return balking
        .filter(join -> join.expression().uses("n") || join.at(0, 0) == 0)
        .map(join -> "needs a `join` in the wait alone, above 0 where there is none");
  }

  double stays(double wait) {
    return wait == 0 && patience.isPresent()
        ? 1
        : patience.map(law -> law.tail(wait)).orElseGet(() -> joins(wait));
  }

  double leaves(double wait) {
    return wait == 0 && patience.isPresent()
        ? 0
        : patience.map(law -> law.cdf(wait)).orElseGet(() -> 1 - joins(wait));
  }

  /** Returns a bound on the chance of staying, for all waits from one on. */
  double mostBeyond(double wait) {
    return patience
        .map(law -> law.tail(wait))
        .orElseGet(
            () ->
                Math.min(
                    1,
                    balking
                        .map(join -> join.range(Range.of(0), Range.from(wait)).high())
                        .orElse(1.0)));
  }

  /**
   * Returns the waits at which the chance may jump or bend. For a formula, the numbers in it are
   * the likely places.
   */
  List<Double> corners() {
    return patience
        .map(CommonStep::corners)
        .orElseGet(() -> balking.stream().flatMap(join -> thresholds(join.expression())).toList());
  }

  NavigableSet<Double> cuts() {
    NavigableSet<Double> cuts = patience.map(Cumulative::cutsOf).orElseGet(TreeSet::new);
    cuts.add(0.0);
    cuts.addAll(corners());
    return cuts;
  }

  private double joins(double wait) {
    return balking.map(join -> join.at(0, wait)).orElse(1.0);
  }

  private static Stream<Double> thresholds(Expression expression) {
    if (!(expression instanceof Expression.Apply apply)) {
      return Stream.empty();
    }
    boolean besideWait =
        apply.arguments().stream().anyMatch(Expression.Name.class::isInstance)
            && (apply.operator().isComparison() || apply.operator() == Operator.DIVIDE);
    return apply.arguments().stream()
        .flatMap(
            part ->
                besideWait && part instanceof Expression.Literal number && number.value() > 0
                    ? Stream.of(number.value())
                    : thresholds(part));
  }
}
