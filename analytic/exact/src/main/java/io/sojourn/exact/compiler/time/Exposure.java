package io.sojourn.exact.compiler.time;

import io.sojourn.exact.compiler.methods.Occupancy;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The time spent in each state of a {@link TimedChain}, and the integral of each pace over that
 * time.
 */
final class Exposure {
  private final TimedChain chain;
  private final double[][] byPart;

  Exposure(TimedChain chain) {
    this.chain = chain;
    this.byPart = new double[chain.parts()][chain.size()];
  }

  /** Adds a stretch in which the paces are those of one time. */
  Exposure add(double[] law, double duration, double time) {
    for (int position = chain.firstState(); position < law.length; position++) {
      for (int part = 0; part < byPart.length && law[position] > 0; part++) {
        add(
            part,
            position,
            duration * law[position] * chain.factor(part, chain.state(position).count(0), time));
      }
    }
    return this;
  }

  void add(int part, int position, double amount) {
    byPart[part][position] += amount;
  }

  /** Returns a walk through the shares of the time so far, which later additions leave alone. */
  Consumer<Occupancy.Visitor> shares() {
    double[][] now = Stream.of(byPart).map(double[]::clone).toArray(double[][]::new);
    double total = DoubleStream.of(now[0]).sum();
    return visitor ->
        IntStream.range(chain.firstState(), chain.size())
            .forEach(
                position ->
                    visitor.visit(
                        chain.state(position),
                        now[0][position] / total,
                        (pace, count) ->
                            chain.partOf(pace) == 0
                                ? pace.at(count, 0)
                                : now[chain.partOf(pace)][position] / now[0][position]));
  }
}
