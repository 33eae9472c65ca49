package io.sojourn.exact.compiler.time;

import io.sojourn.error.Words;
import io.sojourn.exact.compiler.layouts.Compiled;
import io.sojourn.exact.compiler.methods.Method;
import io.sojourn.exact.compiler.methods.Occupancy;
import io.sojourn.exact.compiler.rules.Extent;
import io.sojourn.exact.compiler.rules.Layout;
import io.sojourn.exact.compiler.rules.Pace;
import io.sojourn.exact.compiler.size.Cut;
import io.sojourn.exact.compiler.size.Effort;
import io.sojourn.question.Epoch;
import io.sojourn.result.Step;
import io.sojourn.solver.DeclinedException;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The chain through time: at an instant, averaged over a horizon, or in the cycle into which it
 * settles under schedules. Whatever passes the cut is absorbed, so the error of cutting is known,
 * and the cut is widened until that is negligible.
 *
 * @param integrating whether by Runge-Kutta steps, which allow rates in t, or by uniformization
 */
public record Evolving(boolean integrating) implements Method {
  private static final int FIRST_LIMIT = 48;

  /** A chain this small can cross a long time by squaring its matrix. */
  private static final int MOST_SQUARED = 1000;

  /** What uniformization leaves out of its Poisson weights. */
  private static final double POISSON_TAIL = 1e-26;

  /**
   * By what share of itself a state's probability may still be off when a cycle counts as settled.
   */
  private static final double SETTLED = 1e-9;

  /**
   * What one pass through time finds: the shares of each epoch, and what was lost at each limit.
   */
  private record Pass(Map<Epoch, Consumer<Occupancy.Visitor>> shares, double[] lost) {}

  @Override
  public boolean covers(Compiled system, Epoch epoch) {
    boolean ratesInTime =
        system.layout().changingPaces().stream().anyMatch(Pace.Varying.class::isInstance);
    if (ratesInTime && !integrating) {
      throw new DeclinedException(
          "needs rates that are constant between the changes of a schedule");
    }
    return system.isLongRun(epoch)
        ? system.layout().changesWithTime() && !ratesInTime
        : epoch.type() != Epoch.Type.CUSTOMER;
  }

  @Override
  public Map<Epoch, Occupancy> solve(
      Compiled system, Set<Epoch> epochs, double tolerance, Effort effort) {
    boolean cyclic = epochs.stream().anyMatch(system::isLongRun);
    double floor = floor();
    double end =
        cyclic ? 0 : epochs.stream().mapToDouble(epoch -> time(system, epoch)).max().orElseThrow();
    int backlog = (int) Math.min(1e9, system.layout().extent().growth() * end);
    Cut cut =
        Cut.first(system.layout(), cyclic ? Extent.ENDLESS : FIRST_LIMIT + backlog)
            .atMost(cyclic ? 8 * FIRST_LIMIT : Extent.ENDLESS);
    while (true) { // Each round widens the cut, until the effort declines its size.
      TimedChain chain = new TimedChain(system.layout(), cut, effort);
      if (backlog > 0 && chain.size() > MOST_SQUARED) {
        // A growing queue never settles, so every tick of the clock must be followed.
        effort.foresee(chain.moves() * chain.fastest(0) * end);
      }
      Pass pass =
          cyclic ? cycle(system.layout(), chain, effort) : travel(system, chain, epochs, effort);
      double neglected = DoubleStream.of(pass.lost()).sum();
      if (neglected <= Math.max(tolerance, floor)) {
        Map<Epoch, Occupancy> found = new LinkedHashMap<>();
        for (Map.Entry<Epoch, Consumer<Occupancy.Visitor>> shares : pass.shares().entrySet()) {
          boolean start = shares.getKey().equals(new Epoch(Epoch.Type.AT, 0));
          found.put(
              shares.getKey(),
              new Occupancy(
                  shares.getValue(),
                  start ? 0 : neglected + floor,
                  cut,
                  found.isEmpty() ? steps(chain, cyclic, neglected) : List.of()));
        }
        return found;
      }
      cut = cut.widened(pass.lost(), Math.max(tolerance, floor));
    }
  }

  /** Returns the error that the method itself leaves in a probability. */
  private double floor() {
    return integrating ? Integration.ERROR : POISSON_TAIL;
  }

  private static double time(Compiled system, Epoch epoch) {
    return epoch.isOverall() ? system.horizon().orElseThrow() : epoch.value();
  }

  private Pass travel(Compiled system, TimedChain chain, Set<Epoch> epochs, Effort effort) {
    Set<Double> stops =
        epochs.stream().map(epoch -> time(system, epoch)).collect(Collectors.toSet());
    double horizon = epochs.contains(Epoch.OVERALL) ? system.horizon().orElseThrow() : -1;
    Flight flight = flight(chain, Collections.max(stops), effort);
    Exposure exposure = new Exposure(chain);
    Map<Epoch, Consumer<Occupancy.Visitor>> shares = new LinkedHashMap<>();
    double[] law = chain.initial();
    double now = 0;
    for (double next :
        Stream.concat(Stream.of(0.0), Jumps.among(system.layout(), stops).stream()).toList()) {
      law =
          next > now
              ? flight.over(law, now, next, Optional.of(exposure).filter(sums -> next <= horizon))
              : law;
      now = next;
      law = chain.afterShiftChange(law, justAfter(now));
      Epoch instant = new Epoch(Epoch.Type.AT, now);
      if (epochs.contains(instant)) {
        shares.put(instant, new Exposure(chain).add(law, 1, justAfter(now)).shares());
      }
    }
    if (horizon > 0) {
      shares.put(Epoch.OVERALL, exposure.shares());
    }
    return new Pass(shares, Arrays.copyOf(law, chain.firstState()));
  }

  /**
   * Repeats the period until the law at its start no longer moves. The effort ends a hopeless run.
   */
  private Pass cycle(Layout layout, TimedChain chain, Effort effort) {
    double period = Jumps.period(layout);
    List<Double> stops = Jumps.among(layout, List.of(period));
    Flight flight = flight(chain, period, effort);
    double[] law = chain.initial();
    double change = Double.POSITIVE_INFINITY;
    boolean settled = false;
    for (int cycles = 1; ; cycles++) {
      Optional<Exposure> exposure = settled ? Optional.of(new Exposure(chain)) : Optional.empty();
      double[] next = law;
      for (int i = 0; i < stops.size(); i++) {
        next =
            chain.afterShiftChange(
                flight.over(next, i == 0 ? 0 : stops.get(i - 1), stops.get(i), exposure),
                justAfter(stops.get(i)));
      }
      // The leak of one period builds up over as many as it takes to settle.
      double[] lost = Arrays.copyOf(next, chain.firstState());
      for (int limit = 0; limit < lost.length; limit++) {
        lost[limit] *= Math.max(1, cycles / 25.0);
      }
      if (exposure.isPresent() || DoubleStream.of(lost).sum() > 1e-4) {
        return new Pass(
            exposure.map(sums -> Map.of(Epoch.OVERALL, sums.shares())).orElse(Map.of()), lost);
      }
      Arrays.fill(next, 0, lost.length, 0);
      double kept = DoubleStream.of(next).sum();
      double before = change;
      change = 0;
      for (int position = 0; position < next.length; position++) {
        next[position] /= kept;
        // Each state by its own size, or at a light load the empty one would hide all others.
        change =
            Math.max(
                change,
                Math.abs(next[position] - law[position]) / (next[position] + floor() / SETTLED));
      }
      settled = change < 1e-13 || (cycles > 2 && change < SETTLED * (1 - change / before));
      law = next;
    }
  }

  /**
   * A stretch of a schedule includes its start, whatever the rounding of the sum of those before
   * it.
   */
  private static double justAfter(double time) {
    return time * (1 + 1e-12);
  }

  private Flight flight(TimedChain chain, double span, Effort effort) {
    return integrating ? new Integration(chain, span, effort) : Flight.uniformizing(chain, effort);
  }

  private List<Step> steps(TimedChain chain, boolean cyclic, double neglected) {
    String account =
        "The law of "
            + (chain.size() - chain.firstState())
            + " states is carried forward from time 0"
            + (cyclic ? ", period after period until it repeats," : "")
            + (integrating ? " by Runge-Kutta steps." : " by uniformization.")
            + (neglected > 0
                ? " The chance of going beyond these states is " + Words.number(neglected, 2) + "."
                : "");
    return List.of(
        Step.of(account)
            .formula(
                integrating ? "p'(t) = p(t) Q(t)" : "p(t) = Σ Poisson(k; Λt) p(0) (I + Q / Λ)^k",
                "")
            .from("Shortle et al., section 9.1.2"));
  }
}
