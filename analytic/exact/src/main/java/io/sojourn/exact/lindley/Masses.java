package io.sojourn.exact.lindley;

import io.sojourn.distributions.Discrete;
import io.sojourn.exact.birthdeath.CountLaw;
import io.sojourn.exact.findings.Allowance;
import io.sojourn.random.Law;
import io.sojourn.random.RandomVariable;
import io.sojourn.solver.DeclinedException;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Probabilities of consecutive whole numbers, from a first one on. */
record Masses(int first, double[] values) {
  static final Masses ZERO = new Masses(0, new double[] {1});

  /** A law without an end is followed until so little is left. */
  private static final double NEGLIGIBLE = 1e-60;

  /** Returns a law whose values are multiples of a step. */
  static Masses of(Law law, double step, Allowance allowance) {
    int first = (int) Math.rint(law.support().low() / step);
    double last = law.support().low();
    while (law.tail(last) > NEGLIGIBLE) {
      allowance.spend(200);
      last = law.nextAtom(last);
    }
    allowance.spend(100 * last / step);
    double[] values = new double[(int) Math.rint(last / step) - first + 1];
    for (double atom = law.support().low(); atom <= last; atom = law.nextAtom(atom)) {
      if (Math.abs(Math.IEEEremainder(atom, step)) > 1e-12 * last) {
        throw new DeclinedException("needs times that are multiples of one step");
      }
      values[(int) Math.rint(atom / step) - first] += law.mass(atom);
    }
    return new Masses(first, values);
  }

  int last() {
    return first + values.length - 1;
  }

  double at(int k) {
    return k < first || k > last() ? 0 : values[k - first];
  }

  double mean() {
    return IntStream.range(0, values.length).mapToDouble(i -> (first + i) * values[i]).sum();
  }

  Masses plus(Masses other, Allowance allowance) {
    double[] sum = new double[values.length + other.values.length - 1];
    for (int j = 0; j < other.values.length; j++) {
      double weight = other.values[j];
      allowance.spend(weight > 0 ? values.length : 1);
      for (int i = 0; weight > 0 && i < values.length; i++) {
        sum[i + j] += values[i] * weight;
      }
    }
    return new Masses(first + other.first, sum);
  }

  Masses minus(Masses other, Allowance allowance) {
    return plus(
        new Masses(
            -other.last(),
            IntStream.range(0, other.values.length)
                .mapToDouble(i -> other.at(other.last() - i))
                .toArray()),
        allowance);
  }

  /** Returns the wait of an arrival, counted from 1, when these are the steps of the recursion. */
  Masses waitOf(double customer, Allowance allowance) {
    Masses wait = ZERO;
    for (long k = 1; k < customer; k++) {
      Masses moved = wait.plus(this, allowance);
      double[] next = new double[Math.max(0, moved.last()) + 1];
      allowance.spend(100 + next.length);
      for (int n = moved.first; n <= moved.last(); n++) {
        next[Math.max(0, n)] += moved.at(n);
      }
      int length = next.length;
      while (length > 1 && next[length - 1] < NEGLIGIBLE * NEGLIGIBLE) {
        length--;
      }
      wait = new Masses(0, Arrays.copyOf(next, length));
    }
    return wait;
  }

  CountLaw counts() {
    return new CountLaw(first, values.clone(), CountLaw.Decay.NONE);
  }

  RandomVariable times(double step) {
    double total = DoubleStream.of(values).sum();
    return Discrete.of(
        IntStream.rangeClosed(first, last()).mapToDouble(k -> k * step).toArray(),
        DoubleStream.of(values).map(mass -> mass / total).toArray());
  }
}
