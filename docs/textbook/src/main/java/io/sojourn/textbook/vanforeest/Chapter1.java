package io.sojourn.textbook.vanforeest;

import io.sojourn.distributions.DiscreteUniform;
import io.sojourn.distributions.Exponential;
import io.sojourn.distributions.variables.Variable;
import io.sojourn.textbook.Worksheet;

/** Arithmetic on random variables. A variable used twice is the same draw. */
public final class Chapter1 {
  private Chapter1() {}

  /** Prints the results. */
  public static void main(String[] args) {
    System.out.print(work());
  }

  static Worksheet work() {
    Worksheet sheet = new Worksheet();

    Variable x = Variable.of(DiscreteUniform.between(1, 2));
    Variable y = Variable.of(DiscreteUniform.between(1, 2));
    sheet.add("P(X + Y = 3)", x.plus(y).equalTo(3).probability());
    sheet.add("var(X + X)", x.plus(x).variance());

    Variable gap = Variable.of(Exponential.withRate(0.2));
    sheet.add("P(gap > 8, given gap > 7)", gap.above(8).probabilityGiven(gap.above(7)));
    return sheet;
  }
}
