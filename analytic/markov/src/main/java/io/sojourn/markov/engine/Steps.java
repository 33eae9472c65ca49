package io.sojourn.markov.engine;

import io.sojourn.markov.linear.Squaring;
import io.sojourn.markov.linear.Stepper;

/** The law of a discrete chain after some steps. Shortle et al., section 2.3. */
public final class Steps {
  private Steps() {}

  /** Returns the law after so many steps. */
  public static double[] after(Chain chain, double[] initial, long steps, Budget budget) {
    Stepper stepper = new Stepper(chain.rates(), 1);
    return Squaring.pays(stepper, chain.size(), (double) steps, budget.allowance())
        ? Squaring.after(
            chain.checked(initial),
            Squaring.matrix(chain.size(), stepper::step),
            (double) steps,
            budget.allowance())
        : stepper.mix(
            chain.checked(initial), step -> step == steps ? 1 : 0, steps, budget.allowance());
  }
}
